import { OWN_MS, Patience, SHARED_MS } from "../../../src/solver/robust/patience";

let clock = 0;
beforeEach(() => jest.spyOn(performance, "now").mockImplementation(() => clock));
afterEach(() => jest.restoreAllMocks());

/** Lets a rater search for so long, and returns the time that it was allowed. */
function search(patience, ms) {
  const allowed = patience.deadline() - clock;
  clock += ms;
  patience.endRater();
  return allowed;
}

test("any number of quick searches, and the time between them, use none of the shared time", () => {
  const patience = new Patience();
  for (let rater = 0; rater < 1000; rater++) {
    expect(search(patience, OWN_MS)).toBe(OWN_MS + SHARED_MS);
    clock += 5000;
    patience.endRater();
  }
});

test("slow searches leave less for the next, so that together they stay within 30 seconds", () => {
  const patience = new Patience();
  const allowed = [9000, 9000, 4000, 1000].map((ms) => search(patience, ms));
  expect(allowed).toEqual([20_000, 12_000, 4000, 1000]);
});

test("a rater has one deadline for all the splits that it tries", () => {
  const patience = new Patience();
  const deadline = patience.deadline();
  clock += 5000;
  expect([patience.deadline(), patience.progress()]).toEqual([deadline, 0.25]);
});
