package load

import (
	"errors"
	"os"
	"time"

	"golang.org/x/sys/windows"
)

// rename puts a file in another's place. Windows refuses that while any program has either open. An antivirus
// or OneDrive does so for a moment after each change, so rename tries again for about half a second.
func rename(from, to string) error {
	err := os.Rename(from, to)
	for pause := 10 * time.Millisecond; isRefusal(err) && pause < 400*time.Millisecond; pause *= 2 {
		time.Sleep(pause)
		err = os.Rename(from, to)
	}
	if isRefusal(err) && isOpen(to) {
		return windows.ERROR_SHARING_VIOLATION // which Windows reports here as a lack of permission
	}
	return err
}

func isRefusal(err error) bool {
	return errors.Is(err, windows.ERROR_ACCESS_DENIED) || errors.Is(err, windows.ERROR_SHARING_VIOLATION)
}

// isOpen reports whether some program has a file open, by asking to be the only one.
func isOpen(path string) bool {
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return false
	}
	const shareNothing = 0
	handle, err := windows.CreateFile(name, windows.GENERIC_READ, shareNothing, nil, windows.OPEN_EXISTING, 0, 0)
	if err == nil {
		_ = windows.CloseHandle(handle) // nothing was written
	}
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION)
}
