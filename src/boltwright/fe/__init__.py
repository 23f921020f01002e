"""The axisymmetric finite-element model of a concentric joint. It knows geometry and no rules. N, mm, MPa."""
