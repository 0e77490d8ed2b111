package load

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
)

// Save replaces the content of an existing file, all at once: whatever happens,
// the file is either as it was or as it should be. It follows symbolic links,
// keeps the file's mode, and refuses a file that is read-only.
func Save(path string, data []byte) error {
	if err := replace(path, data); err != nil {
		return cannotWrite.With(path, Cause(err))
	}
	return nil
}

// Write is Save for a file that may be new, or a device. It leaves no half of a new file.
func Write(path string, data []byte) error {
	info, err := os.Stat(path)
	switch {
	case err == nil && info.Mode().IsRegular():
		return Save(path, data)
	case err == nil && info.IsDir():
		return cannotCreate.With(path, Cause(syscall.EISDIR))
	}
	err = Cause(fill(path, os.O_TRUNC, data))
	if errors.Is(err, missing) {
		err = noFolder
	}
	if err != nil {
		return cannotCreate.With(path, err)
	}
	return nil
}

func fill(path string, flag int, data []byte) error {
	_, err := os.Lstat(path)
	isNew := errors.Is(err, os.ErrNotExist)
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|flag, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	err = errors.Join(err, f.Close())
	if err != nil && isNew {
		_ = os.Remove(path) // the first error is the one to report
	}
	return err
}

func replace(path string, data []byte) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	if err != nil {
		return err
	}
	switch {
	case !info.Mode().IsRegular():
		return notPlain
	case info.Mode().Perm()&0o222 == 0:
		return readOnly
	}
	temp, err := os.CreateTemp(filepath.Dir(target), ".ipe-*.tmp")
	if err != nil {
		return err
	}
	keepOwner(temp, info)
	_, err = temp.Write(data)
	err = errors.Join(err, temp.Chmod(info.Mode()), temp.Sync(), temp.Close())
	if err == nil {
		err = rename(temp.Name(), target)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to report
	}
	return err
}

// Create writes a file that must not exist yet. It leaves no half of one.
func Create(path string, data []byte) error {
	if err := fill(path, os.O_EXCL, data); err != nil {
		return cannotCreate.With(path, Cause(err))
	}
	return nil
}
