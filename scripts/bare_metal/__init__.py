"""What scripts/firmware needs: child processes, cross compilers, and a reader of ELF files."""
