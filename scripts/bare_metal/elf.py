"""Reads sizes and calls from a 32-bit Thumb ELF file, so that no Arm binutils are needed."""

import graphlib
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

WRITABLE, ALLOCATED = 1, 2
SYMBOL_TABLE, NO_CONTENTS = 2, 8
FUNCTION = 2


class Section(NamedTuple):
    kind: int
    flags: int
    address: int
    offset: int
    size: int
    link: int


class Symbol(NamedTuple):
    name: str
    address: int
    size: int
    is_function: bool
    section: int


class Image:
    def __init__(self, path: Path) -> None:
        self.bytes = path.read_bytes()
        table, stride, count = struct.unpack_from("<I10xHH", self.bytes, 32)
        self.sections = [
            Section(*struct.unpack_from("<4x6I", self.bytes, table + index * stride))
            for index in range(count)
        ]

    def flash(self) -> int:
        loaded = (section for section in self.sections if section.flags & ALLOCATED)
        return sum(section.size for section in loaded if section.kind != NO_CONTENTS)

    def statics(self) -> int:
        loaded = (section for section in self.sections if section.flags & ALLOCATED)
        return sum(section.size for section in loaded if section.flags & WRITABLE)

    def recursion(self) -> list[str]:
        """The functions on a cycle of direct calls, if there is one."""
        symbols = list(self._symbols())
        functions = {symbol.address: symbol for symbol in symbols if symbol.is_function}
        # The symbols $d and $t mark where data and code begin inside a function.
        marks = {s.address: s.name[1] == "t" for s in symbols if s.name[:2] in ("$d", "$t")}
        calls = {
            address: functions.keys() & self._callees(function, marks)
            for address, function in functions.items()
        }
        try:
            graphlib.TopologicalSorter(calls).prepare()
        except graphlib.CycleError as cycle:
            return [functions[address].name for address in cycle.args[1]]
        return []

    def _symbols(self) -> Iterator[Symbol]:
        table = next(section for section in self.sections if section.kind == SYMBOL_TABLE)
        entries = self.bytes[table.offset : table.offset + table.size]
        for name, value, size, info, section in struct.iter_unpack("<3IBxH", entries):
            start = self.sections[table.link].offset + name
            text = self.bytes[start : self.bytes.index(0, start)].decode()
            if section < len(self.sections) and self.sections[section].flags & ALLOCATED:
                # The lowest bit of a function's address says that it is Thumb code.
                yield Symbol(text, value & ~1, size, info & 15 == FUNCTION, section)

    def _callees(self, function: Symbol, marks: dict[int, bool]) -> Iterator[int]:
        section = self.sections[function.section]
        address, is_code = function.address, True
        while address + 4 <= function.address + function.size:
            is_code = marks.get(address, is_code)
            offset = section.offset + address - section.address
            first, second = struct.unpack_from("<HH", self.bytes, offset)
            is_wide = is_code and first >> 11 >= 0b11101
            address += 4 if is_wide else 2
            # BL, or the B.W of a tail call. A B.W to the function's own start is a loop.
            if is_wide and first >> 11 == 0b11110 and second & 0x9000 == 0x9000:
                target = address + branch_offset(first, second)
                if second & 0x4000 or target != function.address:
                    yield target


def branch_offset(first: int, second: int) -> int:
    sign = first >> 10 & 1
    high, low = ((second >> place & 1) == sign for place in (13, 11))
    return (high << 23 | low << 22 | (first & 0x3FF) << 12 | (second & 0x7FF) << 1) - (sign << 24)
