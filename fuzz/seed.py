#!/usr/bin/env python3
"""Cuts the shaders out of piglit's tests, as first inputs: seed.py glsl|spirv PIGLIT_TESTS FOLDER"""

import re
import subprocess
import sys
from pathlib import Path

target, tests, folder = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
heading = " shader spirv]" if target == "spirv" else " shader]"
folder.mkdir(parents=True, exist_ok=True)
for number, test in enumerate(sorted(tests.rglob("*.shader_test"))):
    text = test.read_text(errors="replace")
    sections = re.split(r"^(\[[a-z ]+\])$", text, flags=re.M)
    version = re.search(r"^GLSL >= (\d)\.(\d\d)", text, re.M)
    for part, (name, source) in enumerate(zip(sections[1::2], sections[2::2])):
        path = folder / f"{number}-{part}"
        if not name.endswith(heading):
            continue
        if target == "spirv":
            subprocess.run(
                ["spirv-as", "--target-env", "opengl4.5", "-o", path, "-"],
                check=True,
                text=True,
                input=re.sub(r"^#.*", "", source, flags=re.M),
            )
        elif version and "#version" not in source:
            path.write_text(f"#version {version[1]}{version[2]}{source}")
        else:
            path.write_text(source)
