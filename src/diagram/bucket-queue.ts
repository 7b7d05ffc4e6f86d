/** A priority queue for small whole priorities. Of equals, the last in is the first out. */
export class BucketQueue {
  private readonly buckets: number[][] = [];
  private lowest = 0;

  push(item: number, priority: number): void {
    while (this.buckets.length <= priority) this.buckets.push([]);
    this.buckets[priority].push(item);
    if (priority < this.lowest) this.lowest = priority;
  }

  /** The first item whose priority is below `limit`, if there is one. */
  popBelow(limit: number): number | undefined {
    for (const end = Math.min(limit, this.buckets.length); this.lowest < end; this.lowest++) {
      const bucket = this.buckets[this.lowest];
      if (bucket.length > 0) return bucket.pop();
    }
    return undefined;
  }

  clear(): void {
    for (const bucket of this.buckets) if (bucket.length > 0) bucket.length = 0;
    this.lowest = this.buckets.length;
  }
}
