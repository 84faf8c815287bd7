"""The chapters used. Their editions differ, so the booklet prints each."""

from cuaderna.formula import Document

CH1 = Document("dnv_ch1", "Pt.3 Ch.1", "2024-07", "rule_text")
CH2 = Document("dnv_ch2", "Pt.3 Ch.2", "2022-07", "rule_text")
CH3 = Document("dnv_ch3", "Pt.3 Ch.3", "2016-07", "rule_text")
CH4 = Document("dnv_ch4", "Pt.3 Ch.4", "2019-07", "rule_text")
CH6 = Document("dnv_ch6", "Pt.3 Ch.6", "2018-07", "quoted")
SECOND_HAND = Document("dnv_other", "DNV*", "", "second_hand")
