package dap

import (
	"path/filepath"
	"strconv"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
)

func (s *server) threads(none) (any, error) {
	thread := dap.Thread{Id: threadID, Name: "IPE"}
	if s.debuggee != nil {
		thread.Name = filepath.Base(s.debuggee.path)
	}
	return dap.ThreadsResponseBody{Threads: []dap.Thread{thread}}, nil
}

// A stackFrame has no variables of its own: all show the same scopes.
type stackFrame struct {
	ID     int         `json:"id"`
	Name   string      `json:"name"`
	Source *dap.Source `json:"source"`
	place
	Instruction string `json:"instructionPointerReference"`
}

// page returns the bounds of count items from a start, or of all from there if count is zero.
func page(length, start, count int) (from, to int) {
	from = max(0, min(start, length))
	if count <= 0 {
		return from, length
	}
	return from, from + min(count, length-from)
}

func (s *server) stackTrace(args dap.StackTraceArguments) (any, error) {
	all, frames := s.session().Frames(), []stackFrame{}
	for i, to := page(len(all), args.StartFrame, args.Levels); i < to; i++ {
		f := all[i]
		at := s.cursor(s.debuggee.target, f.Span)
		frames = append(frames, stackFrame{i + 1, f.Name, s.source(), at, strconv.Itoa(f.PC)})
	}
	return map[string]any{"stackFrames": frames, "totalFrames": len(all)}, nil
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
