language: en
company: Example Freight
assets: /static
build: 812
contact: help@example.com
services:
  - { name: Booking, host: book.example.com, state: up, ms: 84 }
  - { name: Tracking, host: track.example.com, state: slow, ms: 2210 }
  - { name: Invoices, host: pay.example.com, state: up, ms: 130 }
  - { name: Customs, host: customs.example.com, state: down }
  - { name: Mail, host: mail.example.com, state: up, ms: 45 }
