from cuaderna.formula import Document

S11 = Document("s11", "IACS UR S11", "Rev.10, 2020", "rule_text")
S11A = Document("s11a", "IACS UR S11A", "2015", "rule_text")
S35 = Document("s35", "IACS UR S35", "Corr.1, 2024", "rule_text")
MARPOL = Document("marpol", "MARPOL I/19", "", "second_hand")
