"""Every warning about a case: legal limits, likely slips, contradictions and quotes."""
