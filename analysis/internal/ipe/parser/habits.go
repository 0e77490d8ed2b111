package parser

import (
	"slices"

	"example.com/ipe/internal/diag"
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

var (
	menders    [sites][]func(*parser)                   // all are tried, in order
	readers    [rules][]func(*parser) bool              // the first that recognizes the text reads it
	explainers [faults][]func(*parser) *diag.Diagnostic // the first that has something to say is heard
)

// The tables are filled in here because habits call the grammar, which reads the tables.
func init() {
	menders = [sites][]func(*parser){
		atLeader: {
			(*parser).mendReservedTarget,
			(*parser).mendSplitKeyword,
			(*parser).mendSpacedLeader,
			(*parser).dropSignAfterReturn,
			(*parser).mendAssignment,
			(*parser).mendElseIf,
			(*parser).mendLeader,
			(*parser).mendUntilAsHeader,
			(*parser).mendWordBeforeWhile,
			(*parser).noteRung,
		},
		atTarget: {
			(*parser).mendReserved,
			(*parser).mendSpacedTarget,
			(*parser).mendReadElement,
		},
		atSubprogramName: {(*parser).mendSpacedSubprogram},
		afterConst: {
			(*parser).dropTypeOfConstant,
			(*parser).mendAssignSign,
		},
		beforeAssigned: {
			(*parser).mendEqualInChain,
			(*parser).mendUnopenedList,
		},
		beforeWritten: {
			(*parser).dropSinSaltar,
			(*parser).mendItemsWithoutBrackets,
		},
		afterWritten: {(*parser).dropSinSaltar},
		beforeOperand: {
			(*parser).mendSpacedMention,
			(*parser).mendNot,
			(*parser).mendKeywordAsText,
			(*parser).mendReservedOperand,
			(*parser).mendMissingSubject,
			(*parser).mendListBrackets,
			(*parser).mendDecimalComma,
			(*parser).excuseCall,
		},
		atOperator: {
			(*parser).mendJoinedStatements,
			(*parser).mendComparisonInWords,
			(*parser).mendOperatorWord,
			(*parser).mendImpliedProduct,
			(*parser).mendOperator,
			(*parser).mendColonAsDivision,
			(*parser).mendAssignInCondition,
			(*parser).mendCommaAsSemicolon,
			(*parser).mendSplitSign,
			(*parser).mendAssignedOperator,
		},
		atHeaderWord: {
			(*parser).dropSemicolonInHeader,
			(*parser).mendConfusedWord,
			(*parser).mendArrow,
			(*parser).mendHeaderWord,
		},
		beforeCounter:  {(*parser).dropBeforeCounter},
		afterBounds:    {(*parser).dropBrokenBounds},
		beforeLoopTest: {(*parser).dropQue},
		afterUntil:     {(*parser).dropDoAfterUntil},
		afterSubject:   {(*parser).dropAfterSubject},
		afterOpenEnd:   {(*parser).dropRestOfLine},
		afterElse: {
			(*parser).dropAfterElse,
			(*parser).mendElseCondition,
		},
		beforeLabel: {
			(*parser).mendLabelList,
			(*parser).mendLabelRange,
		},
		afterCloser: {(*parser).dropAfterCloser},
	}
	readers = [rules][]func(*parser) bool{
		insteadOfLeader: {
			(*parser).readLooseHeader,
			(*parser).readCall,
			(*parser).readWordBeforeCall,
			(*parser).readBareCall,
			(*parser).readListDeclaration,
			(*parser).readElementInBrackets,
			(*parser).readSubprogram,
			(*parser).readSubprogramCall,
			(*parser).readProgramFrame,
			(*parser).readDeclaration,
			(*parser).readParallel,
			(*parser).readParallelElements,
			(*parser).readAssignedRead,
			(*parser).readForeignRead,
			(*parser).readForeignWrite,
			(*parser).readGotoXY,
			(*parser).readRepeatTimes,
			(*parser).readBreakInCase,
		},
		insteadOfSimple: {
			(*parser).readSeveralWritten,
			(*parser).readSeveralRead,
			(*parser).readQuestionAlone,
		},
		insteadOfClause: {
			(*parser).readAbsentFeature,
			(*parser).readBareLabel,
			(*parser).readBareHeader,
			(*parser).readBackwards,
		},
		insteadOfBounds: {
			(*parser).readForInRange,
			(*parser).readForEach,
			(*parser).readPlainForOfC,
			(*parser).readBracketedBounds,
			(*parser).readForOfC,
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

func (p *parser) mendAt(s site) {
	if !p.guessing {
		return
	}
	for _, mend := range menders[s] {
		mend(p)
	}
}

// readAs reports whether a habit has read the text in a rule's place.
func (p *parser) readAs(r rule) bool {
	return p.guessing && slices.ContainsFunc(readers[r], func(read func(*parser) bool) bool { return read(p) })
}

// explain returns the error for the next token, by the explainers of some faults in turn.
func (p *parser) explain(kinds ...fault) *diag.Diagnostic {
	for _, f := range kinds {
		for _, explain := range explainers[f] {
			if d := explain(p); d != nil {
				return d
			}
		}
	}
	return diag.Unexpected.At(p.tok.Span(), p.shown(p.tok.Span()))
}
