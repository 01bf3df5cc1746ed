// A topic is a workspace with its settings, saved under an id.
import { EXAMPLES, exampleIdOf } from "./examples";
import { shortened } from "./wording";
import { folded, textOf, toDocument, type Workspace } from "./workspace";

/** What the list of topics knows about one, without reading its articles. */
export interface TopicInfo {
  id: string;
  /** Made from its first article. */
  title: string;
  /** The user's own name for it. */
  name?: string;
  articles: number;
  changedAt: number;
  fingerprint: string;
  /** In the form of a link. */
  settings: string;
  /** Names the last save of its work: the tab, a colon and a count. An untouched example has none. */
  revision?: string;
}

const EXAMPLE_PREFIX = "example-";

/** The id of an untouched example. Its first change makes it a topic with an id of its own. */
export function exampleTopicId(example: string): string {
  return EXAMPLE_PREFIX + example;
}

export function exampleOfTopic(id: string): string | undefined {
  return EXAMPLES.find((example) => exampleTopicId(example.id) === id)?.id;
}

/** A shorter line at the top of a paste is seldom about the story: a menu, a date or a byline. */
const SHORTEST_TITLE = 30;

export function titleOf(work: Workspace): string {
  const example = EXAMPLES.find(({ id }) => id === exampleIdOf(work));
  if (example) return `Example: ${example.name}`;
  const [first] = work.articles;
  if (!first) return "New topic";
  const opening = textOf(first).slice(0, 1000);
  const line = opening.split("\n").find((line) => line.trim().length >= SHORTEST_TITLE);
  return shortened(first.title || folded(line ?? opening), 60);
}

/** Two lanes of FNV-1a, which need not resist an attacker. `crypto.subtle` is missing over plain HTTP. */
export function hashOf(text: string): string {
  let [forward, backward] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < text.length; at++) {
    forward = Math.imul(forward ^ text.charCodeAt(at), 0x01000193);
    backward = Math.imul(backward ^ text.charCodeAt(text.length - 1 - at), 0x01000193);
  }
  return [forward, backward].map((lane) => (lane >>> 0).toString(36)).join("-");
}

/** Equal for workspaces that give the same summary, whoever has rated them. */
export function fingerprintOf({ articles, overrides, pins, idf }: Workspace): string {
  const documents = articles.map((article) => [toDocument(article), article.story]);
  return hashOf(JSON.stringify([documents, Object.entries(overrides).sort(), pins.toSorted(), idf?.table]));
}
