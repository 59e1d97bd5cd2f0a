"""For those who check an assessment: the difference between two versions, and the verification of a PDF."""
