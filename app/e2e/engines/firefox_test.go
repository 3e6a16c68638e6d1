//go:build browsers && unix

package engines

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// Port 0 has Firefox choose a port, and write it in the profile. Marionette's recommended settings are
// declined, since they give all files on disk one origin, as no user's Firefox does. The last three keep it off the network.
const preferences = `user_pref("marionette.port", 0);
user_pref("remote.prefs.recommended", false);
user_pref("focusmanager.testmode", true);
user_pref("browser.aboutwelcome.enabled", false);
user_pref("browser.preonboarding.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
`

// startFirefox opens Firefox. Debian has no geckodriver, so this speaks Marionette, as geckodriver would.
func startFirefox(t *testing.T) driver {
	t.Helper()
	profile, err := os.MkdirTemp("", "hmmlab-profile")
	must(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(profile) }) // unlike t.TempDir, it forgives a last write by Firefox
	must(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences), 0o600))
	launch(t, nil, "firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", profile)
	port := awaitText(t, filepath.Join(profile, "MarionetteActivePort"), `(\d+)`)
	connection, err := net.Dial("tcp", "127.0.0.1:"+port)
	must(t, err)
	t.Cleanup(func() { _ = connection.Close() })

	m := &marionette{connection, bufio.NewReader(connection)}
	must(t, m.receive(new(json.RawMessage))) // its greeting
	_, err = m.send(command{marionette: "WebDriver:NewSession"}, object{})
	must(t, err)
	return m.send
}

// A marionette exchanges messages of the form LENGTH:JSON, one command at a time.
type marionette struct {
	connection net.Conn
	replies    *bufio.Reader
}

func (m *marionette) send(c command, parameters any) (json.RawMessage, error) {
	message, err := json.Marshal([]any{0, 1, c.marionette, parameters})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(m.connection, "%d:%s", len(message), message); err != nil {
		return nil, err
	}
	var fault *struct{ Message string }
	var result struct{ Value json.RawMessage }
	if err := m.receive(&[]any{new(int), new(int), &fault, &result}); err != nil {
		return nil, fmt.Errorf("no answer from Firefox: %w", err)
	}
	if fault != nil {
		return nil, fmt.Errorf("%s: %s", c.marionette, fault.Message)
	}
	return result.Value, nil
}

func (m *marionette) receive(into any) error {
	if err := m.connection.SetDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	var length int
	if _, err := fmt.Fscanf(m.replies, "%d:", &length); err != nil {
		return err
	}
	message := make([]byte, length)
	if _, err := io.ReadFull(m.replies, message); err != nil {
		return err
	}
	return json.Unmarshal(message, into)
}
