import ipaddress
import re
from typing import Any

VALID_MASKS = [256 - 2**bits for bits in range(9)]


def is_masklen(val: Any) -> bool:
    try:
        return 0 <= int(val) <= 32
    except ValueError:
        return False


def is_netmask(val: Any) -> bool:
    parts = str(val).split('.')
    return len(parts) == 4 and all(part.isdecimal() and int(part) in VALID_MASKS for part in parts)


def to_netmask(val: Any) -> str:
    if not is_masklen(val):
        raise ValueError('invalid value for masklen')
    return str(ipaddress.IPv4Network((0, int(val))).netmask)


def to_bits(val: str) -> str:
    return ''.join(format(int(part), '08b') for part in val.split('.'))


def to_masklen(val: Any) -> int:
    if not is_netmask(val):
        raise ValueError(f'invalid value for netmask: {val}')
    return to_bits(val).count('1')


def to_subnet(addr: str, mask: Any, dotted_notation: bool = False) -> str:
    network = ipaddress.IPv4Network((addr, int(mask) if is_masklen(mask) else to_masklen(mask)), strict=False)
    return f'{network.network_address} {network.netmask}' if dotted_notation else str(network)


def is_mac(mac_address: str) -> bool:
    return bool(re.match(r'[0-9a-f]{2}([-:])[0-9a-f]{2}(\1[0-9a-f]{2}){4}$', mac_address.lower()))
