"""Documents that more than one rule set draws on."""

from cuaderna.formula import Document

DNV_CH5 = Document("dnv_ch5", "Pt.3 Ch.5", "2019-07", "rule_text")
DNV_PT5 = Document("dnv_pt5", "Pt.5 Ch.1", "", "second_hand")
KR = Document("kr", "KR", "2025", "stand_in")
ASSUMED = Document("assumed", "†", "", "assumed")
