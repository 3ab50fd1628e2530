#!/usr/bin/env bash
# Builds and checks all that a release consists of, and leaves it in release/. It publishes nothing.
set -euo pipefail
cd "$(dirname "$0")/.."
rm -rf release
mkdir release

npm pack --silent --pack-destination release
npm run test:package

# These two build what they test: wheels/ and _site/.
npm run test:sites
npm run test:demo
cp wheels/* release
tar --create --gzip --file release/site.tar.gz --directory _site .

cd release
shasum --algorithm 256 -- * | tee SHA256SUMS
