/** W/(m2 K4) */
export const STEFAN_BOLTZMANN = 5.670374419e-8;
/** K */
export const ZERO_CELSIUS = 273.15;
