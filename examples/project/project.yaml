title: Gearbox unit of a belt conveyor
document: {number: DR-0200, revision: B, date: 2026-12-21, project: Conveyor drive GU-30, author: Design office}
description: |
  A coaxial gearbox with a flanged motor of 30 kW drives a belt conveyor through a rigid coupling. A disc brake on the
  motor's shaft stops it. The machine, its drawings and its specification are made up for this example.

  All loads are in one table, and follow from statics. At 1470 rpm the motor gives 195 Nm, and the ratio of 20 makes that
  3900 Nm at the output. Starting doubles the torque; braking reverses it, at 1.5 times its size. The unit weighs 7.5 kN.
  Of that, 2.4 kN is the motor, whose centre lies 300 mm from its flange and 550 mm from the middle of the feet. The
  helical gears push the output shaft against its bearing cap with 4 N for each Nm.

revisions:
  - {revision: A, date: 2026-11-30, author: Design office, change: First issue.}
  - {revision: B, date: 2026-12-21, author: Design office, change: The brake disc and the oil pump are added.}

joints:
  - feet.yaml
  - motor-flange.yaml
  - coupling.yaml
  - bearing-cap.yaml
  - brake-disc.yaml
  - oil-pump.yaml
