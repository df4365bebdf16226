/** Things that are joined into groups, pair by pair. A thing not yet joined is a group of its own. */
export class Groups<Member> {
  private readonly parents = new Map<Member, Member>();

  /** The one member that stands for the whole group. */
  leader(member: Member): Member {
    let at = member;
    for (let parent = this.parents.get(at); parent !== undefined; parent = this.parents.get(at)) {
      const grandparent = this.parents.get(parent) ?? parent;
      this.parents.set(at, grandparent);
      at = grandparent;
    }
    return at;
  }

  join(first: Member, second: Member): void {
    const [kept, joined] = [this.leader(first), this.leader(second)];
    if (kept !== joined) this.parents.set(joined, kept);
  }
}

/** The value under a key, made and stored if there is none yet. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
