"""The colours of reports and maps: Okabe and Ito's set, which colour-blind readers can tell apart."""

BLUE = "#0072b2"
ORANGE = "#e69f00"
GREEN = "#009e73"
VERMILION = "#d55e00"
SKY = "#56b4e9"
PURPLE = "#cc79a7"
INK = "#1f2933"
GREY = "#8a949e"
FAINT = "#dde2e7"

GOOD, DOUBTFUL, BAD = GREEN, ORANGE, VERMILION
SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, INK)
"""For classes of equal rank, in this order."""
