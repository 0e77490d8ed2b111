package external

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"

	"example.com/ipe/internal/diag"
)

var (
	ntResumeProcess = windows.NewLazySystemDLL("ntdll.dll").NewProc("NtResumeProcess")
)

var unsafeInBatch = diag.T(
	"No se puede pasar «{0}» a un archivo .bat o .cmd, porque tiene «%», comillas o un salto de línea.",
	"Cannot pass `{0}` to a .bat or .cmd file, because it has `%`, quotes or a line break.")

// commandFor returns the command that gives a program some arguments. Only cmd.exe can run a batch file, and it
// would take the "&" of a file's name for an operator, so then every word goes in quotes.
func commandFor(path string, args []string) (*exec.Cmd, error) {
	extension := strings.ToLower(filepath.Ext(path))
	if extension != ".bat" && extension != ".cmd" {
		cmd := exec.Command(path, args...)
		cmd.SysProcAttr = &syscall.SysProcAttr{}
		return cmd, nil
	}
	words := append([]string{path}, args...)
	for _, word := range words {
		if strings.ContainsAny(word, "%\"\r\n") { // quotes do not protect these
			return nil, unsafeInBatch.With(word)
		}
	}
	system, err := windows.GetSystemDirectory()
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(filepath.Join(system, "cmd.exe"))
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /d /v:off /s /c ""` + strings.Join(words, `" "`) + `""`}
	return cmd, nil
}

// A group is a process and its descendants: a job object. It also ends if this process is killed.
type group struct{ job windows.Handle }

// startGroup starts a command suspended, so that it has no child before it is in the job. Ctrl-C does not reach it.
func startGroup(cmd *exec.Cmd) (group, error) {
	g, err := newGroup()
	if err != nil {
		return group{}, err
	}
	cmd.SysProcAttr.CreationFlags = windows.CREATE_SUSPENDED | windows.CREATE_NEW_PROCESS_GROUP
	if err := cmd.Start(); err != nil {
		g.end()
		return group{}, err
	}
	if err := g.adopt(cmd.Process.Pid); err != nil {
		g.end()
		_ = cmd.Process.Kill() // it may not be in the job
		_ = cmd.Wait()
		return group{}, err
	}
	return g, nil
}

func newGroup() (group, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return group{}, err
	}
	// With the second flag, a crash opens no dialog to wait on.
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
		windows.JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err != nil {
		_ = windows.CloseHandle(job)
		return group{}, err
	}
	return group{job}, nil
}

// adopt puts a suspended process in the group, and lets it run.
func (g group) adopt(pid int) error {
	const access = windows.PROCESS_SET_QUOTA | windows.PROCESS_TERMINATE | windows.PROCESS_SUSPEND_RESUME
	process, err := windows.OpenProcess(access, false, uint32(pid))
	if err != nil {
		return err
	}
	defer func() { _ = windows.CloseHandle(process) }()
	if err := windows.AssignProcessToJobObject(g.job, process); err != nil {
		return err
	}
	// ResumeThread would need the handle of the thread, which package os has closed.
	status, _, _ := ntResumeProcess.Call(uintptr(process))
	if windows.NTStatus(status) != windows.STATUS_SUCCESS {
		return windows.NTStatus(status)
	}
	return nil
}

func (g group) end() {
	_ = windows.TerminateJobObject(g.job, 1) // closing the job would end them too, but with status 0
	_ = windows.CloseHandle(g.job)
}

// crashes names the statuses with which Windows ends a faulty program.
var crashes = map[windows.NTStatus]string{
	windows.STATUS_ACCESS_VIOLATION:       "STATUS_ACCESS_VIOLATION",
	windows.STATUS_BREAKPOINT:             "STATUS_BREAKPOINT",
	windows.STATUS_DLL_NOT_FOUND:          "STATUS_DLL_NOT_FOUND",
	windows.STATUS_ENTRYPOINT_NOT_FOUND:   "STATUS_ENTRYPOINT_NOT_FOUND",
	windows.STATUS_FATAL_APP_EXIT:         "STATUS_FATAL_APP_EXIT",
	windows.STATUS_HEAP_CORRUPTION:        "STATUS_HEAP_CORRUPTION",
	windows.STATUS_ILLEGAL_INSTRUCTION:    "STATUS_ILLEGAL_INSTRUCTION",
	windows.STATUS_INTEGER_DIVIDE_BY_ZERO: "STATUS_INTEGER_DIVIDE_BY_ZERO",
	windows.STATUS_INTEGER_OVERFLOW:       "STATUS_INTEGER_OVERFLOW",
	windows.STATUS_INVALID_IMAGE_FORMAT:   "STATUS_INVALID_IMAGE_FORMAT",
	windows.STATUS_STACK_BUFFER_OVERRUN:   "STATUS_STACK_BUFFER_OVERRUN",
	windows.STATUS_STACK_OVERFLOW:         "STATUS_STACK_OVERFLOW",
}

// outcome returns the status of a process, with a sign as in "exit(-1)", and its name if it is that of a crash.
func outcome(state *os.ProcessState) (status int, crash string) {
	code := uint32(state.ExitCode())
	crash = crashes[windows.NTStatus(code)]
	isSystemError := code>>28 == 0xC
	if crash == "" && isSystemError {
		crash = fmt.Sprintf("0x%X", code)
	}
	return int(int32(code)), crash
}

func isBadFormat(err error) bool {
	return errors.Is(err, windows.ERROR_BAD_EXE_FORMAT) || errors.Is(err, windows.ERROR_EXE_MACHINE_TYPE_MISMATCH) ||
		errors.Is(err, windows.ERROR_BAD_FORMAT)
}
