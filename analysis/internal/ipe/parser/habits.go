package parser

import (
	"sync"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// This file lists what beginners tend to write. A habit is one small function, in a habit_*.go file, which
// recognizes it and gives its message, its fixes and how sure each is. It is of one of three kinds:
//
//   - A mender rewrites or drops the tokens ahead, so that the grammar goes on with what was meant.
//   - A reader takes the place of a rule, and reads something that has another shape.
//   - An explainer words an error that the grammar has found.
//
// They look at the tokens near by (stretch.go) and at how the whole text uses its names (survey.go), and work with the
// means of mend.go and rewrite.go. The habits that span a block, such as braces for its words, are in the
// block_*.go files.
//
// Menders and readers are only tried on a text that is known to be wrong, but there they also meet its sound
// clauses, and must leave those alone.
//
// A fix is safe, and so applied unasked, only if the text has one plausible reading. With two, a habit offers
// both and neither is safe. No fix repeats or drops a side effect, or leads straight to another error.

// A site is a point of the grammar at which menders look at the tokens ahead.
type site uint8

const (
	atLeader site = iota // the first token of a clause
	atTarget             // the name that a read, a constant or a FOR sets
	atSubprogramName
	afterConst
	beforeAssigned
	beforeWritten
	afterWritten
	beforeOperand
	atOperator   // whatever follows a value
	atHeaderWord // parser.wanted is due
	beforeCounter
	afterBounds
	beforeLoopTest
	afterUntil
	afterSubject
	afterOpenEnd // of a clause that ends with a value
	afterElse
	beforeLabel
	afterCloser
	sites
)

// A rule is a part of the grammar whose place readers may take.
type rule uint8

const (
	insteadOfLeader rule = iota // any clause, before its first word is mended
	insteadOfSimple             // a simple statement, after that
	insteadOfClause             // no clause starts here
	insteadOfBounds             // all that follows FOR; the reader sets the clause's node
	rules
)

// A fault is something that the grammar cannot take.
type fault uint8

const (
	atNoStatement fault = iota // the first token of a clause
	atNoValue                  // whatever stands where a value is due
	pastValue                  // a token that cannot follow the value before it
	inBrackets                 // the same, before a ")" that is in sight: parser.brackets
	faults
)

// A habit is only tried where the next token and the one after it are of some kinds. Those spare a sound clause
// nearly all the calls (habit_index.go), and decide nothing: the function must refuse any others too.
type habit[F any] struct {
	try          F
	next, second kindSet
}

type (
	mender = habit[func(*parser)]
	reader = habit[func(*parser) bool]
)

var (
	menders    [sites][]mender                          // all are tried, in order
	readers    [rules][]reader                          // the first that recognizes the text reads it
	explainers [faults][]func(*parser) *diag.Diagnostic // the first that has something to say is heard
)

// The tables are filled in here because habits call the grammar, which reads the tables.
func init() {
	sharedIndexes = sync.OnceValue(indexHabits)
	menders = [sites][]mender{
		atLeader: {
			{(*parser).mendReservedTarget, aKeyword, setting},
			{(*parser).mendSplitKeyword, oneOf(token.If, token.Read, token.Write), aWord},
			{(*parser).mendSpacedLeader, aName, nameOrNumber},
			{(*parser).dropSignAfterReturn, aWord, misassigning},
			{(*parser).mendAssignment, aName, misassigning},
			{(*parser).mendElseIf, aName, notSetting},
			{(*parser).mendLeader, aName, notSetting},
			{(*parser).mendUntilAsHeader, oneOf(token.Until), anything},
			{(*parser).mendWordBeforeWhile, oneOf(token.Do, token.Repeat), oneOf(token.While)},
			{(*parser).noteRung, oneOf(token.If), anything},
		},
		atTarget: {
			{(*parser).mendReserved, aKeyword, anything},
			{(*parser).mendSpacedTarget, aName, nameOrNumber},
			{(*parser).mendReadElement, aName, aBracket},
		},
		atSubprogramName: {{(*parser).mendSpacedSubprogram, aName, nameOrNumber}},
		afterConst: {
			{(*parser).dropTypeOfConstant, anything, anything},
			{(*parser).mendAssignSign, anything, anything},
		},
		beforeAssigned: {
			{(*parser).mendEqualInChain, aName, oneOf(token.Equal)},
			{(*parser).mendUnopenedList, anything, anything},
		},
		beforeWritten: {
			{(*parser).dropSinSaltar, aWord, aWord},
			{(*parser).mendItemsWithoutBrackets, anything, anything},
		},
		afterWritten: {{(*parser).dropSinSaltar, aWord, aWord}},
		beforeOperand: {
			{(*parser).mendSpacedMention, aName, nameOrNumber},
			{(*parser).mendNot, oneOf(token.Not, token.Bang, token.Name), anything},
			{(*parser).mendKeywordAsText, aKeyword, anything},
			{(*parser).mendReservedOperand, aKeyword, anything},
			{(*parser).mendMissingSubject, kindsThat(token.Kind.IsComparison), anything},
			{(*parser).mendListBrackets, oneOf(token.LBrace, token.LParen), anything},
			{(*parser).mendDecimalComma, oneOf(token.Number), oneOf(token.Comma)},
			{(*parser).excuseCall, aName, aBracket},
		},
		atOperator: {
			{(*parser).mendJoinedStatements, oneOf(token.And, token.Name), anything},
			{(*parser).mendComparisonInWords, aWord, anything},
			{(*parser).mendOperatorWord, aName, anything},
			{(*parser).mendImpliedProduct, kindsThat(startsOperand), anything},
			{(*parser).mendOperator, aName, anything},
			{(*parser).mendColonAsDivision, oneOf(token.Colon), anything},
			{(*parser).mendAssignInCondition, oneOf(token.Assign), anything},
			{(*parser).mendCommaAsSemicolon, oneOf(token.Comma), aName},
			{(*parser).mendSplitSign, oneOf(token.Less, token.Greater), kindsThat(token.Kind.IsComparison)},
			{(*parser).mendAssignedOperator, aKeyword, setting},
		},
		atHeaderWord: {
			{(*parser).dropSemicolonInHeader, oneOf(token.Semicolon), anything},
			{(*parser).mendConfusedWord, oneOf(token.Do, token.Then, token.Colon, token.Assign, token.Equal), anything},
			{(*parser).mendArrow, oneOf(token.Less, token.Colon), anything},
			{(*parser).mendHeaderWord, aName, anything},
		},
		beforeCounter:  {{(*parser).dropBeforeCounter, anything, anything}},
		afterBounds:    {{(*parser).dropBrokenBounds, anything, anything}},
		beforeLoopTest: {{(*parser).dropQue, anything, anything}},
		afterUntil:     {{(*parser).dropDoAfterUntil, anything, anything}},
		afterSubject:   {{(*parser).dropAfterSubject, anything, anything}},
		afterOpenEnd:   {{(*parser).dropRestOfLine, anything, anything}},
		afterElse: {
			{(*parser).dropAfterElse, anything, anything},
			{(*parser).mendElseCondition, anything, anything},
		},
		beforeLabel: {
			{(*parser).mendLabelList, anything, anything},
			{(*parser).mendLabelRange, anything, anything},
		},
		afterCloser: {{(*parser).dropAfterCloser, anything, anything}},
	}
	readers = [rules][]reader{
		insteadOfLeader: {
			{(*parser).readLooseHeader, aName, notSetting},
			{(*parser).readCall, aName, aBracket},
			{(*parser).readWordBeforeCall, aWord, aName},
			{(*parser).readBareCall, aName, notSetting},
			{(*parser).readListDeclaration, aName, oneOf(token.Name, token.LBracket)},
			{(*parser).readElementInBrackets, aName, aBracket},
			{(*parser).readSubprogram, aName, aName},
			{(*parser).readSubprogramCall, aName, anything},
			{(*parser).readProgramFrame, aName, anything},
			{(*parser).readDeclaration, aName, notSetting},
			{(*parser).readParallel, aName, oneOf(token.Comma)},
			{(*parser).readParallelElements, aName, oneOf(token.Comma, token.LBracket)},
			{(*parser).readAssignedRead, aName, oneOf(token.Assign, token.Equal, token.Less, token.Colon)},
			{(*parser).readForeignRead, aName, notSetting},
			{(*parser).readForeignWrite, aName, notSetting},
			{(*parser).readGotoXY, aWord, aBracket},
			{(*parser).readRepeatTimes, oneOf(token.Repeat, token.Do), anything},
			{(*parser).readBreakInCase, aWord, anything},
		},
		insteadOfSimple: {
			{(*parser).readSeveralWritten, kindsThat(writes), anything},
			{(*parser).readSeveralRead, kindsThat(reads), anything},
			{(*parser).readQuestionAlone, kindsThat(reads), aBracket},
		},
		insteadOfClause: {
			{(*parser).readAbsentFeature, anything, anything},
			{(*parser).readBareLabel, anything, anything},
			{(*parser).readBareHeader, anything, anything},
			{(*parser).readBackwards, anything, anything},
		},
		insteadOfBounds: {
			{(*parser).readForInRange, anything, anything},
			{(*parser).readForEach, anything, anything},
			{(*parser).readPlainForOfC, anything, anything},
			{(*parser).readBracketedBounds, anything, anything},
			{(*parser).readForOfC, anything, anything},
		},
	}
	explainers = [faults][]func(*parser) *diag.Diagnostic{
		atNoStatement: {
			(*parser).callAsStatement,
			(*parser).wordBeforeTarget,
			(*parser).nameWithHyphen,
			(*parser).resultNotKept,
			(*parser).proseLine,
			(*parser).valueAsStatement,
			(*parser).unopenedBracket,
			(*parser).unopenedSquare,
		},
		atNoValue: {
			(*parser).readAsValue,
			(*parser).comparisonAsLabel,
			(*parser).valueIsMissing,
		},
		pastValue: {
			(*parser).decimalComma,
			(*parser).unopenedBracket,
			(*parser).unopenedSquare,
			(*parser).operatorAfterCall,
			(*parser).severalResults,
			(*parser).assignToValue,
			(*parser).conditionInWords,
			(*parser).callWithoutBrackets,
			(*parser).gluedOperator,
			(*parser).comparisonsInARow,
			(*parser).missingOperator,
		},
		inBrackets: {
			(*parser).unquotedText,
			(*parser).severalItems,
			(*parser).widthInWrite,
		},
	}
}

// explain returns the error for the next token, by the explainers of some faults in turn.
func (p *parser) explain(kinds ...fault) *diag.Diagnostic {
	if p.wordless {
		kinds = nil
	}
	for _, f := range kinds {
		for _, explain := range explainers[f] {
			if d := explain(p); d != nil {
				return d
			}
		}
	}
	return diag.Unexpected.At(p.tok.Span(), p.shown(p.tok.Span()))
}
