"""Liberation Serif 2.1.5 (SIL Open Font License, see OFL.txt): the metrics of Times New Roman."""
