// What the page has to tell or ask the user.
import { signal } from "@preact/signals";

export interface Action {
  label: string;
  run: () => void;
}

export interface Notice {
  /** A new notice replaces the one on the same topic. */
  topic: string;
  kind: "info" | "warning" | "error";
  text: string;
  details?: string[];
  actions?: Action[];
}

export const notices = signal<Notice[]>([]);

export function dismiss(topic: string): void {
  if (notices.peek().some((notice) => notice.topic === topic)) {
    notices.value = notices.peek().filter((notice) => notice.topic !== topic);
  }
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter((other) => other.topic !== notice.topic), notice];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs what the user asked for, and says so if it fails. */
export function attempt(work: () => Promise<unknown>): void {
  dismiss("failure");
  work().catch((error: unknown) => notify({ topic: "failure", kind: "error", text: messageOf(error) }));
}

export interface Question {
  title: string;
  text: string;
  details?: string[];
  yes: string;
  no: string;
}

export const question = signal<Question & { answer: (yes: boolean) => void }>();

export function ask(asked: Question): Promise<boolean> {
  question.peek()?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      question.value = undefined;
      resolve(yes);
    };
    question.value = { ...asked, answer };
  });
}
