package org.coolflex.physics.district;

/**
 * The weather above the roofs, constant through one step.
 *
 * @param irradianceWPerM2 global horizontal irradiance
 */
public record Conditions(double outdoorC, double irradianceWPerM2, double windMPerS) {}
