export const VENDOR_FILE = `* Acme operational amplifier, 25 °C
* CONNECTIONS: non-inverting input, inverting input, V+, V-, output
.SUBCKT AC100/ACME 1 2 3 4 5 PARAMS: GAIN=1k HALF={GAIN/2}
X1 1 2 5 STAGE PARAMS: A={GAIN}
R1 3 4 10k
.ENDS
.SUBCKT STAGE p n o PARAMS: A=1
E1 o 0 p n {A}
.ENDS
* A Zener diode
.MODEL DZ5 D(BV=5)
.model QA npn bf=50
.MODEL QB AKO:QA NPN(BF=80)
`;
