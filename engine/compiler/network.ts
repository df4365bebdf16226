import { Differentiator } from './derivatives.ts';
import { type DeviceForm, GROUND, localNames } from './device-form.ts';
import { Graph } from './graph.ts';
import { Uniform } from './moment.ts';
import { symbolicValues } from './structure.ts';
import type { Term } from './terms.ts';
import { type Traced, Tracer } from './trace.ts';

/** A branch or an unknown's equation, between local nodes as `owners` gives them, for polarity 1. */
export interface NetworkFlow {
  name: string;
  plus: number;
  minus: number;
  current: Term;
  charge: Term;
}

/** One structure of one device, traced: its equations as terms. */
export interface Network {
  form: DeviceForm;
  graph: Graph;
  differentiator: Differentiator;
  /** For each local node, the one it has collapsed into, or itself. */
  owners: number[];
  /** The same, after pins on one net have been joined as well. */
  aliases: number[];
  /** The local nodes of each control term. */
  controls: [plus: number, minus: number][];
  polarity: Term;
  flows: NetworkFlow[];
  readings: Record<string, Term>;
  notes: Record<string, Term>;
  /** The next value of each held one. */
  hold: Term[];
  limits: Term[];
}

type TracedRecord = Record<string, Traced>;

function findOwners(form: DeviceForm, values: TracedRecord): number[] {
  const names = localNames(form);
  const owners = names.map((_, index) => index);
  for (const [name, { behind, resistance }] of Object.entries(form.innerNodes ?? {})) {
    if (!values[resistance]) owners[names.indexOf(name)] = owners[names.indexOf(behind)];
  }
  for (const [name, { when }] of Object.entries(form.unknowns ?? {})) {
    if (when && !values[when]) owners[names.indexOf(name)] = GROUND;
  }
  return owners;
}

/** `ties` gives, for each pin, the first pin on the same net, or ground. Code that knows of them does less. */
export function traceNetwork(form: DeviceForm, sample: object, ties?: number[]): Network {
  const graph = new Graph();
  const tracer = new Tracer(graph);
  const values = symbolicValues(form, sample, graph);
  const names = localNames(form);
  const owners = findOwners(form, values);
  const aliases = owners.map((owner) => ties?.[owner] ?? owner);
  const polarity = tracer.term(values.polarity ?? 1);
  const controls: [number, number][] = [];

  const ownerOf = (name: string): number => owners[names.indexOf(name)] ?? GROUND;

  function voltage(plus: number, minus: number): Term {
    if (plus === minus) return graph.zero;
    if (plus < minus) return graph.negate(voltage(minus, plus));
    let index = controls.findIndex((pair) => pair[0] === plus && pair[1] === minus);
    if (index < 0) index = controls.push([plus, minus]) - 1;
    return graph.variable('control', index, [polarity]);
  }

  const across = ([plus, minus]: [string, string]): Term =>
    voltage(aliases[ownerOf(plus)] ?? GROUND, aliases[ownerOf(minus)] ?? GROUND);

  const branches = { ...form.branches };
  for (const name of [...(form.senses ?? []), ...Object.keys(form.unknowns ?? {})]) branches[name] = [name, 'ground'];
  const readings: Record<string, Term> = {};
  for (const [name, ends] of Object.entries(branches)) readings[name] = across(ends);
  for (const [index, name] of (form.inputs ?? []).entries()) readings[name] = graph.leaf('input', index);
  for (const [index, name] of (form.held ?? []).entries()) readings[name] = graph.leaf('held', index);

  const now = {
    time: graph.leaf('uniform', Uniform.time),
    isDynamic: tracer.isSet(Uniform.dynamic),
    isStruggling: tracer.isSet(Uniform.struggling),
  };
  const traced = form.build?.(tracer, values, readings, now) ?? tracer.call(form.equations, [values, readings, now]);
  const { notes = {}, hold = {}, ...contributions } = traced as Record<string, TracedRecord>;

  for (const [name, { behind, resistance, isNonlinear }] of Object.entries(form.innerNodes ?? {})) {
    if (isNonlinear || !values[resistance]) continue;
    branches[resistance] = [behind, name];
    contributions[resistance] = { current: graph.divide(across([behind, name]), tracer.term(values[resistance])) };
  }

  const flows = Object.entries(contributions).map(([name, given]): NetworkFlow => {
    if (!branches[name]) throw new Error(`${form.name} has no branch or unknown named ${name}`);
    const [plus, minus] = branches[name].map(ownerOf);
    const current = tracer.term(given.current ?? given.residual);
    return { name, plus, minus, current, charge: tracer.term(given.charge ?? given.stored) };
  });

  return {
    form,
    graph,
    differentiator: new Differentiator(graph),
    owners,
    aliases,
    controls,
    polarity,
    flows: flows.filter(({ plus, minus }) => plus !== minus),
    readings,
    notes: Object.fromEntries(Object.entries(notes).map(([name, value]) => [name, tracer.term(value)])),
    hold: (form.held ?? []).map((name) => tracer.term(hold[name])),
    limits: tracer.limits,
  };
}

/** The current and charge into each pin. */
export function pinFlows({ form, graph, flows, polarity }: Network): [current: Term, charge: Term][] {
  return form.pins.map((_, pin) => {
    const total = (part: 'current' | 'charge'): Term => {
      let sum = graph.zero;
      for (const flow of flows) {
        if (flow.plus === pin) sum = graph.add(sum, flow[part]);
        if (flow.minus === pin) sum = graph.subtract(sum, flow[part]);
      }
      return graph.multiply(polarity, sum);
    };
    return [total('current'), total('charge')];
  });
}
