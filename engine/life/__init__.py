"""Mortality, the participant's setting, AOW and tax."""
