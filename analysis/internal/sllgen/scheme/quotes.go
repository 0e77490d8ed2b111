package scheme

import (
	"math"
	"sort"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file finds the string that lacks a quote. From that one on, all that was code is read as strings,
// so its line is one where a string starts and goes over the end. Each quote of such a line is tried as the lone one.

const (
	maxLongStrings = 40 // that are suspected
	maxQuotes      = 20 // of one line
)

// noteOddities counts what is unusual in a string, and usual in code that is taken for one.
func (r *reader) noteOddities(s source.Span) {
	before, _ := utf8.DecodeLastRuneInString(r.text[:s.Start])
	inside := r.text[s.Start+1 : max(s.Start+1, s.End-1)]
	isLong := strings.ContainsAny(inside, "\r\n")
	count := 0
	for _, odd := range [...]bool{
		!isSpace(before) && !isOpener(before),
		!isSpace(first(r.text[s.End:])) && !isCloser(first(r.text[s.End:])),
		strings.HasPrefix(inside, " "), strings.HasSuffix(inside, " "),
		isLong, isLong && isOpener(rune(inside[len(inside)-1])),
	} {
		if odd {
			count++
		}
	}
	r.oddities += count
	if isLong && count > 1 || r.lost {
		r.suspect(s)
	}
}

// noteComment suspects a comment that looks like the rest of ";".
func (r *reader) noteComment(s source.Span) {
	if strings.HasPrefix(r.text[s.Start:], `;"`) {
		r.oddities += 2
		r.suspect(s)
	}
}

func (r *reader) suspect(s source.Span) {
	if len(r.longs) < maxLongStrings {
		r.longs = append(r.longs, s)
	}
}

// mendQuote finds the likeliest lone quote, and reports whether there is one. If not, the last reading stands.
func (r *reader) mendQuote() bool {
	if r.budget < len(r.text) {
		return false
	}
	suspects := r.suspects()
	if len(suspects) == 0 {
		return false
	}
	const unpairedCost = 3 // in oddities
	wasLost, before := r.lost, r.oddities
	best, least := source.Span{}, math.MaxInt
	for _, cut := range suspects {
		if r.budget < 0 {
			break
		}
		r.cuts[cut.Start] = cut.End
		r.read()
		delete(r.cuts, cut.Start)
		cost := r.oddities + len(r.Faults) + len(r.mismatches)
		if r.unpaired() {
			cost += unpairedCost
		}
		// With no string left open, the slip may as well be a bracket's, so the guess has to explain it all.
		explains := wasLost || !r.unpaired() && r.oddities < before
		if explains && cost < least {
			best, least = cut, cost
		}
	}
	if best.Empty() {
		r.read()
		return false
	}
	r.cuts[best.Start] = best.End
	r.distrust(best.Start)
	message, missing := diag.SchemeUnclosedString, best.End
	if r.text[best.Start] != '"' {
		message, missing = diag.SchemeUnopenedString, best.Start
	}
	r.slips = append(r.slips, message.At(best).Offer(diag.Insert(missing, `"`, `"`).SafeIf(false)))
	return true
}

// suspects returns the strings that there would be if one quote or another were the lone one.
func (r *reader) suspects() (cuts []source.Span) {
	for _, long := range r.longs {
		line := r.line(long.Start)
		if r.text[long.Start] == ';' {
			cuts = append(cuts, source.Span{Start: long.Start, End: long.Start + len(`;"`)})
		}
		found := 0
		for i := r.nodeAt(long.Start); i >= 0 && int(r.nodes[i].start) >= line.Start && found < maxQuotes; i-- {
			if n := r.nodes[i]; n.kind == String && r.text[n.start] == '"' && r.cuts[int(n.start)] == 0 {
				cuts = append(cuts, r.stringsAround(int(n.start), line)...)
				found++
			}
		}
	}
	return cuts
}

// nodeAt returns the index of the last node that starts at or before an offset, or -1.
func (r *reader) nodeAt(offset int) int {
	return sort.Search(len(r.nodes), func(i int) bool { return int(r.nodes[i].start) > offset }) - 1
}

// stringsAround returns the likely strings that a lone quote opens or closes.
func (r *reader) stringsAround(quote int, line source.Span) []source.Span {
	inWord := func(c rune) bool { return !isDelimiter(c) }
	before, after := r.text[line.Start:quote], r.text[quote+1:line.End]
	if word := len(strings.TrimRightFunc(before, inWord)); word < len(before) {
		return []source.Span{{Start: line.Start + word, End: quote + 1}}
	}
	through := func(size int) source.Span { return source.Span{Start: quote, End: quote + 1 + size} }
	cuts := []source.Span{through(span(after, inWord))}
	if c := first(after); isDelimiter(c) && !isSpace(c) && c != '"' {
		cuts = append(cuts, through(1))
	}
	if phrase := strings.TrimRight(after, ")]} \t"); len(phrase) > 1 && !strings.Contains(phrase, `"`) {
		cuts = append(cuts, through(len(phrase)))
	}
	if c, _ := utf8.DecodeLastRuneInString(before); before != "" && !isSpace(c) && c != '"' {
		cuts = append(cuts, source.Span{Start: quote - 1, End: quote + 1})
	}
	return cuts
}
