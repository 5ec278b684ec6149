/** Something that people can be seen to do. Its name is what tags, files and scenarios refer to it by. */
export interface Behaviour {
  name: string;
  /** #rrggbb. */
  colour: string;
  /** The one character that tags it. */
  key: string;
}

/** One person shows one behaviour from `start` to `end`, in seconds and within their track. Tags may overlap. */
export interface Tag {
  person: string;
  start: number;
  end: number;
  behaviour: string;
}

/** What a classifier or a rule proposes. It is kept apart from the user's tags until they accept it. */
export interface Suggestion extends Tag {
  /** From 0 to 1. */
  confidence: number;
}
