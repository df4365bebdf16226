/** The values that PSpice inherited from SPICE2. Today's would move a junction's current by 0.1 %. */
export const BOLTZMANN = 1.3806226e-23;
export const ELECTRON_CHARGE = 1.6021918e-19;
export const VACUUM_PERMITTIVITY = 8.854214871e-12;

export const ZERO_CELSIUS = 273.15;
export const SILICON_PERMITTIVITY = 11.7 * VACUUM_PERMITTIVITY;
export const OXIDE_PERMITTIVITY = 3.9 * VACUUM_PERMITTIVITY;
