"""The adhesion factor between undrained clay and a pile or a caisson."""

from geonb.core.tables import Curve

ADHESION = Curve(
    "the adhesion factor against undrained strength over atmospheric pressure",
    "After Terzaghi, Peck and Mesri; second-hand, from a public copy of the table. The end values hold "
    "beyond it.",
    (0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.4, 2.8),
    (1.00, 0.92, 0.82, 0.74, 0.62, 0.54, 0.48, 0.42, 0.40, 0.38, 0.36, 0.35, 0.34, 0.34),
)
