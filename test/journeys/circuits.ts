/** An op-amp with an open-loop gain of 200 000 and a gain-bandwidth product of 1 MHz. */
const MACROMODEL = `* SU1001 operational amplifier macromodel
* © The Sumac project. Typical values at 25 °C and ±15 V.
*
* CONNECTIONS:  NON-INVERTING INPUT
*               | INVERTING INPUT
*               | | POSITIVE SUPPLY
*               | | | NEGATIVE SUPPLY
*               | | | | OUTPUT
.SUBCKT SU1001  1 2 3 4 5
RIN\t1 2 1E12
GA\t0 6 1 2 100µ
RA\t6 0 2E9
CA\t6 0 15.91549P
DP\t6 7 DX
VP\t3 7 DC 2
DN\t8 6 DX
VN\t8 4 DC 2
EO\t9 0 POLY(1) (6,0)
+ 0 1
RO\t9 5 1
IQ\t3 4 DC 900µA
.MODEL DX D(IS=800.0E-18)
.ENDS
\x1a`;

/** As vendors save them: Windows-1252, CR LF and DOS's end-of-file byte. */
export function asVendorFile(text: string) {
  return Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
}

export const vendorModel = asVendorFile(MACROMODEL);
export const brokenVendorModel = asVendorFile(MACROMODEL.replace('DP\t6 7 DX', 'DP\t6 7 DY'));

export const invertingAmplifier = `Inverting amplifier, gain 100
.LIB "models\\su1001.lib"
VCC vcc 0 15
VEE vee 0 -15
VIN in 0 DC 10m AC 1
R1 in m 1k
R2 m out 100k
X1 0 m vcc vee out SU1001
RL out 0 10k
.OP
.AC DEC 50 10 10MEG
.PROBE
.END
`;

/** V(out) = 1 - exp(-t / 1 ms). */
export const charging = `Charging a capacitor
V1 in 0 PWL(0 0 1n 1)
R1 in out 1k
C1 out 0 1u
.TRAN 10u 5m 0 10u
.PROBE
.END
`;
