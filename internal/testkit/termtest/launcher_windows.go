package termtest

import (
	"log"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"golang.org/x/sys/windows"
)

// These flags make a test's own program do one job inside a console, and run no tests.
const (
	// Wine gives the first process of a pseudo-console no standard streams, so that one opens them for the second.
	launcherFlag = "-termtest.launch"
	// Wine closes a pseudo-console at Ctrl-C, so a process in it sends the signal.
	interrupterFlag = "-termtest.interrupt"
)

func init() {
	if len(os.Args) < 2 || os.Args[1] != launcherFlag && os.Args[1] != interrupterFlag {
		return
	}
	signal.Notify(make(chan os.Signal, 1), os.Interrupt) // Ctrl-C is for the command
	if os.Args[1] == launcherFlag {
		os.Exit(launch(os.Args[2]))
	}
	if err := windows.GenerateConsoleCtrlEvent(windows.CTRL_C_EVENT, 0); err != nil {
		log.Fatal(err)
	}
	os.Exit(0)
}

// launch runs a command line on this process's console, and returns its exit status.
func launch(commandLine string) int {
	words, err := windows.DecomposeCommandLine(commandLine)
	if err != nil {
		log.Fatal(err)
	}
	cmd := exec.Command(words[0])
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: commandLine}
	screen := openConsole("CONOUT$")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = openConsole("CONIN$"), screen, screen
	err = cmd.Run()
	if cmd.ProcessState == nil {
		log.New(screen, "", 0).Fatal(err)
	}
	return cmd.ProcessState.ExitCode()
}

func openConsole(name string) *os.File {
	f, err := os.OpenFile(name, os.O_RDWR, 0)
	if err != nil {
		log.Fatal(err)
	}
	return f
}
