package dap

import (
	"encoding/json"

	"github.com/google/go-dap"
)

// requests are all that the adapter answers, and when.
var requests = map[string]request{
	"initialize":        on(uninitialized, (*server).initialize),
	"launch":            on(initialized, (*server).launch),
	"configurationDone": on(initialized, (*server).configurationDone),
	"restart":           on(launched, (*server).restart),
	"terminate":         on(initialized, (*server).terminate),
	"disconnect":        on(always, (*server).disconnect),

	"setBreakpoints":            on(initialized, (*server).setBreakpoints),
	"setFunctionBreakpoints":    on(initialized, (*server).setFunctionBreakpoints),
	"setDataBreakpoints":        on(initialized, (*server).setDataBreakpoints),
	"setInstructionBreakpoints": on(initialized, (*server).setInstructionBreakpoints),
	"setExceptionBreakpoints":   on(initialized, (*server).setExceptionBreakpoints),
	"breakpointLocations":       on(initialized, (*server).breakpointLocations),
	"dataBreakpointInfo":        on(paused, (*server).dataBreakpointInfo),

	"pause":           on(debugging, (*server).pause),
	"continue":        on(paused, (*server).resume),
	"next":            on(paused, (*server).next),
	"stepIn":          on(paused, (*server).stepIn),
	"stepOut":         on(paused, (*server).stepOut),
	"stepBack":        on(paused, (*server).stepBack),
	"reverseContinue": on(paused, (*server).reverseContinue),
	"gotoTargets":     on(launched, (*server).gotoTargets),
	"goto":            on(paused, (*server).jump),

	"threads":       on(initialized, (*server).threads),
	"stackTrace":    on(paused, (*server).stackTrace),
	"exceptionInfo": on(paused, (*server).exceptionInfo),
	"scopes":        on(paused, (*server).scopes),
	"variables":     on(paused, (*server).variables),
	"setVariable":   on(paused, (*server).setVariable),
	"setExpression": on(paused, (*server).setExpression),
	"evaluate":      on(launched, (*server).evaluate),
	"completions":   on(launched, (*server).completions),
	"disassemble":   on(launched, (*server).disassemble),
	"ipe/edited":    on(launched, (*server).edited),
	"ipe/trace":     on(debugging, (*server).trace),
}

type request struct {
	allowed func(*server) error
	handle  func(*server, json.RawMessage) (body any, err error)
}

// none is the arguments of a request that needs none.
type none struct{}

func on[A any](allowed func(*server) error, handle func(*server, A) (any, error)) request {
	return request{allowed, func(s *server, raw json.RawMessage) (any, error) {
		var arguments A
		if err := decode(raw, &arguments); err != nil {
			return nil, err
		}
		return handle(s, arguments)
	}}
}

func always(*server) error { return nil }

func uninitialized(s *server) error {
	if s.client != nil {
		return repeated.With("initialize")
	}
	return nil
}

func initialized(s *server) error {
	if s.client == nil {
		return tooEarly.With("initialize")
	}
	return nil
}

func launched(s *server) error {
	if s.debuggee == nil {
		return tooEarly.With("launch")
	}
	return nil
}

func debugging(s *server) error {
	switch d := s.debuggee; {
	case d == nil:
		return launched(s)
	case d.ended:
		return hasEnded
	case d.NoDebug:
		return notDebugging
	}
	return nil
}

func paused(s *server) error {
	switch err := debugging(s); {
	case err != nil:
		return err
	case s.session() == nil:
		return notStarted
	case s.motion != nil:
		return isRunning
	}
	return nil
}

// errorFilter names the exception filter for run-time errors.
const errorFilter = "runtimeError"

func (s *server) initialize(raw json.RawMessage) (any, error) {
	client := dap.InitializeRequestArguments{LinesStartAt1: true, ColumnsStartAt1: true}
	if err := decode(raw, &client); err != nil {
		return nil, err
	}
	s.client = &client
	s.later(s.invite)
	// If it may, VS Code asks for the top frame alone, and offers to load more until it asks for the rest.
	// If not, it asks for its first page at once, and still asks for further pages.
	delaysStack := client.ClientID != "vscode"
	return dap.Capabilities{
		SupportsConfigurationDoneRequest:   true,
		SupportsRestartRequest:             true,
		SupportsTerminateRequest:           true,
		SupportsConditionalBreakpoints:     true,
		SupportsHitConditionalBreakpoints:  true,
		SupportsLogPoints:                  true,
		SupportsFunctionBreakpoints:        true,
		SupportsDataBreakpoints:            true,
		SupportsInstructionBreakpoints:     true,
		SupportsBreakpointLocationsRequest: true,
		SupportsExceptionInfoRequest:       true,
		SupportsStepBack:                   true,
		SupportsSteppingGranularity:        true,
		SupportsGotoTargetsRequest:         true,
		SupportsDelayedStackTraceLoading:   delaysStack,
		SupportsEvaluateForHovers:          true,
		SupportsSetVariable:                true,
		SupportsSetExpression:              true,
		SupportsCompletionsRequest:         true,
		SupportsDisassembleRequest:         true,
		ExceptionBreakpointFilters: []dap.ExceptionBreakpointsFilter{
			{Filter: errorFilter, Label: s.say(filterLabel), Description: s.say(filterDescription), Default: true},
		},
	}, nil
}
