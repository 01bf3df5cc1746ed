// docs/lesson.md from top to bottom, as one teacher and three students.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { file, PAGE, visit } from "../support/page.mjs";

const LESSON = readFileSync("docs/lesson.md", "utf8").replace(/\s+/g, " ");

/** Ratings for the ten sentences of an article. Each student gives all four articles the same. */
const STUDENTS = {
  "Student A": [10, 8, 7, 6, 4, 3, 3, 2, 2, 0],
  "Student B": [10, 9, 6, 7, 3, 4, 2, 2, 0, 2],
  "Student C": [4, 3, 8, 2, 9, 3, 5, 2, 2, 0],
};

/** The page shows this, and the lesson prints the same numbers. */
async function finds(user, text) {
  await user.sees(text);
  for (const number of text.match(/\d+\.\d+/g) ?? [])
    assert.ok(LESSON.includes(number), `${number} is not in the lesson`);
}

async function rate(t, url, name) {
  const student = await visit(t, { url });
  await student.sees("A passenger ferry carrying");
  await student.counts("mark, .controls, .summary", 0);
  await student.page.getByLabel("Your name").fill(name);
  await student.click("Start rating");
  await student.sees("0 of 40 rated");
  await student.page.keyboard.type(STUDENTS[name].join("").repeat(4));
  await student.sees("All rated.");
  return { student, handedIn: file(`${name}.json`, await student.download("Save my file to hand in")) };
}

async function exercises1To5(student) {
  await student.click("Centroid");
  await student.page.getByRole("row", { name: /^ferry 3\.50 6\.26 21\.9/ }).waitFor();

  await student.sees("8 of 40 sentences", student.summary);
  await student.slide("Compression", 11);
  await student.sees("5 of 40 sentences", student.summary);

  await student.click("Reset", "Articles");
  await student.page.locator("#sentence-1").click();
  await finds(student, "1 × C 0.56 + 1 × P 0.90 + 1 × F 0.00 − penalty 1.43 = 0.03");
  await student.sees("2 × 11 shared / (22 + 24 words)");
  await student.click("Rounds", "Round 1");
  await student.page.getByRole("row", { name: /^A1-4.*enters/ }).waitFor();

  await student.slide("Centroid weight", 0);
  await student.slide("First-sentence weight", 0);
  await student.more();
  await student.page.getByLabel("Redundancy penalty").uncheck();
  await student.click("Compare");
  await student.choose("Right", "Lead");
  await student.sees("8 sentences in both, 0 in only one");
}

async function exercises6And7(student) {
  await student.click("Reset", "Evaluate", "Sandbox");
  await student.page.getByLabel("Judge 3, sentence 1").fill("10");
  await student.page.getByRole("row", { name: /^\{1, 4\} 0\.833 0\.842 1\.000 0\.892/ }).waitFor();

  await student.click("Pure centroid", "Utility");
  await finds(student, "D with the penalty 0.88, without it 0.96");
  await student.slide("Subsumption discount", 0);
  await finds(student, "D with the penalty 0.96, without it 0.78");
}

test("the lesson runs as written", async (t) => {
  const teacher = await visit(t, { url: `${PAGE}#v=2&large=true&view=rate` });
  await teacher.sees("Hidden while you rate");
  await teacher.counts("mark, canvas, .summary li", 0);
  await teacher.click("Share", "Rating link for students");
  const link = await teacher.page.getByLabel("Rating link", { exact: true }).inputValue();
  await teacher.click("Close");

  const pupils = [];
  for (const name of Object.keys(STUDENTS)) pupils.push(await rate(t, link, name));

  await teacher.click("Tour");
  for (let step = 1; step <= 8; step++) await teacher.click("Do it for me", step < 8 ? "Next" : "End the tour");
  await teacher.click("Articles");
  await teacher.sees("8 of 40 sentences", teacher.summary);

  for (const { student } of pupils) {
    await student.page.goto(PAGE);
    await student.openExample(/4 articles/);
    await student.sees("4 judges", student.scores);
  }
  await exercises1To5(pupils[0].student);

  await teacher.drop(...pupils.map(({ handedIn }) => handedIn));
  await teacher.sees("Added 3 judges");
  await teacher.click("Judge", "Remove the model judges", "Evaluate", "Show the outlier");
  await teacher.sees("3 judges rated");
  await teacher.sees("The outlier is Student C");
  await exercises6And7(pupils[0].student);

  await teacher.click("Weight map", "Jump to the best");
  await teacher.sees("leave one judge out");
});
