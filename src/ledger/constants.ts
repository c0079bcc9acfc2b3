/** W/(m2 K4) */
export const STEFAN_BOLTZMANN = 5.670374419e-8;
/** m/s2 */
export const GRAVITY = 9.81;
/** K */
export const ZERO_CELSIUS = 273.15;
