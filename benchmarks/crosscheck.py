"""`crosscheck` beside `check`, on the same cases. Usage: python benchmarks/crosscheck.py [ROUNDS]"""

import sys
import tempfile
from pathlib import Path

from timing import BOLTWRIGHT, side_by_side

TARGET = 10
CASE = """
procedure: vdi2230
crosscheck: {{load_radius: {radius} mm}}
inputs:
  n: 0.5
  F_Amax: 10 kN
  F_Amin: 0 kN
  f_Z: 8 um
  alpha_A: 1.6
  mu_Gmin: 0.12
  mu_Kmin: 0.12
{joint}"""
TWO_PLATES = """
  joint: through
  bolt: ISO 4014 M12x55-8.8
  plates: [{l: 18 mm, material: 42CrMo4}, {l: 18 mm, material: 42CrMo4}]
  D_A: 30 mm
"""
TAPPED = """
  joint: tapped
  bolt: ISO 4762 M16x40-10.9
  plates: [{l: 24 mm, material: 42CrMo4}]
  tapped_material: 42CrMo4
  D_A: 80 mm
"""
WIDE_STACK = """
  joint: through
  bolt: ISO 4014 M12x70-8.8
  washer: ISO 7089
  nut_washer: ISO 7089
  plates:
    - {l: 12 mm, material: S355J0}
    - {l: 3 mm, material: AlMgSi1 F31}
    - {l: 20 mm, material: AlMgSi1 F31}
    - {l: 10 mm, material: S355J0}
  D_A: 200 mm
"""
JOINTS = {"Two plates": (TWO_PLATES, 12), "Tapped": (TAPPED, 19), "Four wide plates, two washers": (WIDE_STACK, 20)}


def main(rounds: int) -> None:
    print("| Joint | `check` | `crosscheck` | Memory | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        plain, modelled = Path(folder, "plain.yaml"), Path(folder, "modelled.yaml")
        for name, (joint, radius) in JOINTS.items():
            text = CASE.format(joint=joint, radius=radius)
            modelled.write_text(text)
            plain.write_text("\n".join(line for line in text.splitlines() if not line.startswith("crosscheck:")))
            commands = {"check": [BOLTWRIGHT, "check", plain], "crosscheck": [BOLTWRIGHT, "crosscheck", modelled]}
            check, crosscheck = side_by_side(commands, rounds).values()
            ratio = crosscheck.against(check)
            print(
                f"| {name} | {check.seconds:.2f} s | {crosscheck.seconds:.1f} s | {crosscheck.megabytes:.0f} MB "
                f"| {ratio:.1f} | {TARGET}{', **missed**' if ratio > TARGET else ''} |"
            )


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5)
