"""Diagrams of the stresses in a shaft, for worked solutions."""

from question_bank.figures.kit import Drawing, Measure, figure
from question_bank.figures.mohrs_circle import mohr_diagram


@figure
def circle_for_compressed_side(sigma_R: Measure, tau: Measure, tau_max: Measure) -> Drawing:
    """Mohr's circle for a compressive stress of size `sigma_R` along the shaft, together with torsional shear."""
    sheet = Drawing()
    mohr_diagram(sheet, -sigma_R.to("MPa"), 0, tau.to("MPa"), principals=None, greatest_shear=tau_max)
    return sheet
