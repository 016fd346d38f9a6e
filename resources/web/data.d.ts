// The data of an exported page, as ui/web writes it. A missing member is empty, or false.

/** The vertices are numbered first, and then the edges. */
type ElementNumber = number;
type Point = [x: number, y: number];
/** A pair is a term, and the number of its entry in the glossary. */
type Prose = (string | [words: string, entry: number])[];

interface GlossaryEntry { term: string; meaning: Prose; origin: string }

/** `address` names the element after the # of a link. */
interface Vertex { name: string; address: string; at: Point; priority: number; isZone: boolean }
interface Edge {
  name: string; address: string; tail: ElementNumber; length: string; isDirected: boolean;
  /** This runs from the centre of the tail to the centre of the head. */
  line: Point[];
}
interface Graph { vertices: Vertex[]; edges: Edge[]; showsLengths: boolean; isMap: boolean }
interface Path { vertices: ElementNumber[]; edges: ElementNumber[] }

/** core/teaching/walkthrough.h says what each of these means. */
interface Marks {
  source?: ElementNumber; target?: ElementNumber; failures?: ElementNumber[];
  shortest?: Path; route?: Path; otherRoute?: Path; dropped?: Path; bands?: Path[];
  tree?: ElementNumber[]; keys?: ElementNumber[]; bridgingSet?: ElementNumber[];
  hits?: ElementNumber[]; highlighted?: ElementNumber[]; faded?: ElementNumber[];
  priorities?: boolean; ranks?: boolean; captions?: [ElementNumber, string][];
  routeName?: string; otherRouteName?: string; bandName?: string; headline?: string;
}

interface Cell {
  text: string; worst?: string; isSegment?: boolean; sentence: string; marks: Marks;
  look: "filled" | "filling" | "open" | "no-path";
}
interface PairCells { name: string; intact: string; boxes: [first: number, last: number, Cell][] }
interface Strip {
  columns: { vertex: ElementNumber; lane: number; isKey: boolean }[];
  lanes: number;
  /** `read` numbers the boxes that the query reads. */
  rows: { pair: PairCells; read: number[] }[];
  summary: string;
}

interface Bar {
  value: number; figure?: string; name?: string; element?: ElementNumber;
  emphasis: "plain" | "strong" | "chosen";
}
interface Bars { bars: Bar[]; meaning: string; top: number }
interface Plot {
  curves: { name: string; points: Point[]; isDashed: boolean }[]; across: string; up: string;
}
/** The first row and column are headings. */
interface Matrix {
  title?: string; rows: string[][]; markedRow?: number; markedColumn?: number; isSketch?: boolean;
}
interface Code { lines: string[]; line: number; variables: Record<number, string>; note: string }
/** A view with no marks does not show the graph. */
interface View {
  title?: string; sentence?: Prose; notation?: string; marks?: Marks; bars?: Bars; plot?: Plot;
  matrices?: Matrix[]; strip?: Strip; code?: Code;
}

interface FigureState {
  /** There is one for each place of the slider. */
  views: View[];
  /** The button leads to this state. */
  pressed: number;
  /** A click on each element leads to this state, and gets this sentence. */
  clicked: [state: number, sentence: Prose][];
}
interface Figure {
  states: FigureState[]; start: number; sliderTitle?: string; buttonTitle?: string; hint?: string;
  plays?: boolean;
}

/** A question with no `elements` is answered by typing. */
interface Question {
  text: Prose; then: Prose; answer: string; elements: ElementNumber[]; needsAll: boolean;
  accepted: string[]; isOwn: boolean;
  /** These say why each element is wrong, why some typed answers are, and why any other is. */
  reasons: string[]; slips: [typed: string, reason: string][]; hint: string;
}
interface Page {
  graph: Graph; text: Prose; notes: string[]; asking: View; answered: View; question?: Question;
  figure?: Figure; parts?: [name: string, firstView: number][];
}
interface Chapter {
  address: string; label: string; title: string; pageCount: number; isScored: boolean;
}
/** The bundles that follow hold the Page[] of each chapter. */
interface Book { kind: "book"; title: string; chapters: Chapter[]; glossary: GlossaryEntry[] }

interface Term { title: string; sum: string; total: string; isLeast: boolean; marks: Marks }
interface Piece { text: string; note: string; marks: Marks }
interface Answer {
  distance: string; change: string; path: string; credit: string; why: string; terms: Term[];
  lead: string; pieces: [depth: number, Piece][]; marks: Marks; strip: Strip;
}
interface PairAnswers { intact: Answer; offPath?: Answer; failures: Record<number, Answer> }
/** The bundles that follow hold, for each source, the PairAnswers of each target. */
interface GraphPage {
  kind: "graph"; title: string; graph: Graph; sources: ElementNumber[]; opening: Marks;
  glossary: GlossaryEntry[];
}
