import { expect, onTestFinished, test, vi } from "vitest";
import { manDate } from "../../src/system/man-date.js";

test("the spec's date beats SOURCE_DATE_EPOCH, which beats today's in UTC", () => {
  vi.setSystemTime(new Date("2024-02-29T23:30:00-05:00"));
  onTestFinished(() => vi.useRealTimers());
  expect(manDate({ date: "2020-01-31" }, { SOURCE_DATE_EPOCH: "0" })).toBe("2020-01-31");
  expect(manDate({}, { SOURCE_DATE_EPOCH: "0" })).toBe("1970-01-01");
  expect(manDate({}, { SOURCE_DATE_EPOCH: "" })).toBe("2024-03-01");
});

test.for(["soon", "-1", "1.5", "1700000000000"])("SOURCE_DATE_EPOCH=%s is refused", (SOURCE_DATE_EPOCH) => {
  expect(() => manDate({}, { SOURCE_DATE_EPOCH })).toThrow("must be a number of seconds since 1970");
});
