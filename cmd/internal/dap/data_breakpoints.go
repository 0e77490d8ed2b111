package dap

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// The dataId of a variable of the main program is its path, and holds in any run.
// That of a call's variable goes on with "@" and the call, in this form.
const ownerFormat = "%d:%d"

func (s *server) dataBreakpointInfo(args dap.DataBreakpointInfoArguments) (any, error) {
	frame, v, err := s.member(args.VariablesReference, args.Name, args.FrameId)
	var b run.Breakpoint
	switch {
	case err == nil && v.ReadOnly:
		err = neverChanges.With(v.Name)
	case err == nil:
		b, err = frame.Watch(v.Path)
	}
	if err != nil {
		return dap.DataBreakpointInfoResponseBody{Description: s.say(err)}, nil
	}
	info := dap.DataBreakpointInfoResponseBody{
		DataId: b.Variable, Description: b.Variable, AccessTypes: []dap.DataBreakpointAccessType{"write"}, CanPersist: true,
	}
	if owner := b.Owner; owner.Depth > 0 {
		call, _ := s.session().Frames(s.session().Depth()-owner.Depth, 1)
		info.DataId = b.Variable + "@" + fmt.Sprintf(ownerFormat, owner.Depth, owner.Ticks)
		info.Description, info.CanPersist = s.say(variableOfCall.With(b.Variable, call[0].Name)), false
	}
	return info, nil
}

func (s *server) setDataBreakpoints(args dap.SetDataBreakpointsArguments) (any, error) {
	var list []*breakpoint
	for _, b := range args.Breakpoints {
		list = append(list, &breakpoint{find: func(*target) (run.Breakpoint, error) { return watchOf(b) }})
	}
	return s.setGroup(onVariables, list), nil
}

func watchOf(asked dap.DataBreakpoint) (run.Breakpoint, error) {
	path, owner, ofCall := strings.Cut(asked.DataId, "@")
	if path == "" || cmp.Or(asked.AccessType, "write") != "write" {
		return run.Breakpoint{}, onlyWrites
	}
	b := run.Breakpoint{Variable: path, Condition: asked.Condition, Hits: asked.HitCondition}
	if ofCall {
		if _, err := fmt.Sscanf(owner, ownerFormat, &b.Owner.Depth, &b.Owner.Ticks); err != nil {
			return run.Breakpoint{}, unknownReference.With("dataId", diag.Excerpt(asked.DataId))
		}
	}
	return b, nil
}
