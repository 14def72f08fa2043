/** A problem in a text. Lines and columns count from 1. */
export interface Report {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** One of the rule's, or `syntaxError`. */
  messageId: string;
  message: string;
  /** Sorting puts it right. */
  fixable: boolean;
}
