package org.coolflex.intake.table;

/**
 * Where a column is in a file.
 *
 * @param header its name there, which messages use
 * @param unit the unit as the file writes it, or empty
 */
record Place(int index, String header, String unit) {}
