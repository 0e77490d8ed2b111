package dap

import (
	"cmp"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

func (s *server) threads(none) (any, error) {
	thread := dap.Thread{Id: threadID, Name: "IPE"}
	if s.debuggee != nil {
		thread.Name = filepath.Base(s.debuggee.path)
	}
	return dap.ThreadsResponseBody{Threads: []dap.Thread{thread}}, nil
}

// A stackFrame's ID is its place in the stack, from 1 for the innermost.
type stackFrame struct {
	ID     int         `json:"id"`
	Name   string      `json:"name"`
	Source *dap.Source `json:"source"`
	place
	Instruction string `json:"instructionPointerReference"`
}

// mostFrames is how many a client gets if it does not say how many it wants.
const mostFrames = 1000

func (s *server) stackTrace(args dap.StackTraceArguments) (any, error) {
	page, total := s.session().Frames(args.StartFrame, cmp.Or(max(args.Levels, 0), mostFrames))
	frames, source := make([]stackFrame, len(page)), s.source()
	for i, f := range page {
		at := s.cursor(s.debuggee.target, f.Span)
		frames[i] = stackFrame{max(args.StartFrame, 0) + i + 1, s.say(f.Name), source, at, strconv.Itoa(f.PC)}
	}
	return map[string]any{"stackFrames": frames, "totalFrames": total}, nil
}

// frameNames returns those of the frames that a client is likely to be showing.
func (s *server) frameNames() (names []diag.Text) {
	page, _ := s.session().Frames(0, mostFrames)
	for _, f := range page {
		names = append(names, f.Name)
	}
	return names
}

// frame returns the variables of the frame with an ID. With no ID it is the innermost.
func (s *server) frame(id int) (run.Inspector, error) {
	_, total := s.session().Frames(0, 1)
	if id < 0 || id > total {
		return nil, unknownReference.With("frameId", id)
	}
	// The frames of loops and branches all have the main program's.
	return s.session().In(max(s.session().Depth()-max(id-1, 0), 0)), nil
}

func (s *server) exceptionInfo(none) (any, error) {
	fault := s.debuggee.fault
	if fault == nil {
		return nil, noError
	}
	return dap.ExceptionInfoResponseBody{ExceptionId: fault.Code, Description: s.say(fault), BreakMode: "always"}, nil
}

// mostInstructions bounds one disassemble request.
const mostInstructions = 100_000

type instruction struct {
	Address string      `json:"address"` // its index, as jumps name it
	Text    string      `json:"instruction"`
	Hint    string      `json:"presentationHint,omitempty"`
	Source  *dap.Source `json:"location,omitempty"`
	*place
}

func parseAddress(text string) (int, error) {
	base := 10
	digits, hex := strings.CutPrefix(strings.ToLower(text), "0x")
	if hex {
		base = 16
	}
	pc, err := strconv.ParseInt(digits, base, 32)
	if err != nil {
		return 0, unknownReference.With("memoryReference", diag.Excerpt(text))
	}
	return int(pc), nil
}

func (s *server) disassemble(args dap.DisassembleArguments) (any, error) {
	base, err := parseAddress(args.MemoryReference)
	if err != nil {
		return nil, err
	}
	if args.InstructionCount < 0 || args.InstructionCount > mostInstructions {
		return nil, tooManyInstructions.With(mostInstructions)
	}
	t, list := s.debuggee.target, make([]instruction, args.InstructionCount)
	for i := range list {
		// The client gets as many as it asked for, so those outside the code are marked.
		pc := base + args.Offset + args.InstructionOffset + i
		list[i].Address = strconv.Itoa(max(pc, -1))
		if pc < 0 || pc >= t.Code().Len {
			list[i].Hint = "invalid"
			continue
		}
		text, from := t.Code().Instruction(pc)
		list[i].Text = text
		if !from.Empty() {
			list[i].Source, list[i].place = s.source(), new(s.cursor(t, from))
		}
	}
	return map[string]any{"instructions": list}, nil
}
