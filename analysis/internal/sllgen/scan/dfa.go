package scan

import "slices"

// A dfa is the part of the deterministic automaton that one text has needed lately.
//
// Backing up would take quadratic time if each token could read far ahead in vain. Reps's remedy is to remember
// the pairs of a state and a place that have failed. Here they need no table: the nodes that were live where a
// token ended lead to no match in the rest of the text, so the next token carries them along as doomed, and
// drops each node of its own that meets one. Reading a character in vain thus dooms one more node at that place,
// which can happen only as many times as there are nodes.
type dfa struct {
	*walker
	scanner *Scanner
	first   *state
	states  map[string]*state
	rare    map[rareEdge]*state
	size    int // of the two maps and what they hold, roughly, in bytes
	maxSize int

	live, doomed set // scratch
	key          []byte
}

// A state stays valid after a flush, though it loses its edges.
type state struct {
	next         []*state // by column; nil if it is not known yet
	winner       int      // the rule that takes the text so far, or none
	restart      *state   // where the next token starts if one ends here; nil if it is not known yet
	live, doomed set
}

// A rareEdge is for a character with no column.
type rareEdge struct {
	from *state
	char rune
}

// stuck is the state with no live nodes.
var stuck = &state{winner: none}

// The sizes of a dfa and its parts, in bytes.
const (
	cacheSize     = 16 << 20
	stateOverhead = 160
	rareEdgeSize  = 48
)

// stateWork is what making a state costs, beside its nodes, in visits to a node.
const stateWork = 20

func newDFA(s *Scanner) *dfa {
	d := &dfa{walker: newWalker(s.nfa), scanner: s, maxSize: cacheSize}
	d.flush()
	return d
}

// flush forgets every state. It cuts their edges, so that one which is still in use does not keep the rest alive.
func (d *dfa) flush() {
	for _, old := range d.states {
		clear(old.next)
		old.restart = nil
	}
	d.states, d.rare, d.size = map[string]*state{}, map[rareEdge]*state{}, 0
	d.first = d.intern(d.start, nil)
}

// intern returns the state of two sets, which it copies if it keeps them.
func (d *dfa) intern(live, doomed set) *state {
	d.key = doomed.appendKey(live.appendKey(d.key[:0]))
	if known, ok := d.states[string(d.key)]; ok {
		return known
	}
	made := &state{
		next:   make([]*state, d.scanner.columns.count),
		winner: d.scanner.winner(live),
		live:   slices.Clone(live),
		doomed: slices.Clone(doomed),
	}
	d.states[string(d.key)] = made
	d.size += stateOverhead + 8*len(made.next) + 4*(len(live)+len(doomed)) + len(d.key)
	d.work += int64(stateWork + len(live) + len(doomed))
	return made
}

// move returns the state after a character.
func (d *dfa) move(from *state, r rune) *state {
	if column, ok := d.scanner.columns.of(r); ok {
		if from.next[column] == nil {
			from.next[column] = d.build(from, r)
		}
		return from.next[column]
	}
	to := d.rare[rareEdge{from, r}]
	if to == nil {
		to = d.build(from, r)
		d.rare[rareEdge{from, r}] = to
		d.size += rareEdgeSize
	}
	return to
}

func (d *dfa) build(from *state, r rune) *state {
	if d.size > d.maxSize {
		d.flush()
	}
	d.forget()
	d.doomed = d.step(d.doomed, from.doomed, r)
	d.live = d.step(d.live, from.live, r)
	if len(d.live) == 0 {
		return stuck
	}
	return d.intern(d.live, d.doomed)
}

// restart returns the state that starts a token after one whose longest match ended in last.
func (d *dfa) restart(last *state) *state {
	if last.restart == nil {
		d.doomed = append(append(d.doomed[:0], last.doomed...), last.live...)
		slices.Sort(d.doomed)
		last.restart = d.intern(d.start, d.doomed)
	}
	return last.restart
}

// winnerOf returns the rule that takes a whole text, or none. It gives up once all the work passes a budget.
func (d *dfa) winnerOf(text string, budget int64) int {
	at, winner := d.first, none
	for _, r := range text {
		at = d.move(at, r)
		if at == stuck || d.work > budget {
			return none
		}
		winner = at.winner
	}
	return winner
}
