package desk_test

import (
	"strings"
	"testing"

	"hmmlab/app/internal/open/desk"
	"hmmlab/internal/unit"
)

func TestRoomLinkNamesAnExampleUntilItIsEdited(t *testing.T) {
	b := newProfile().open("example=ice-cream&step=4")
	if got := b.RoomLink().Fragment(); got != "example=ice-cream&step=4" {
		t.Errorf("the link is %s", got)
	}
	b.typeTitle("Edited")
	newProfile().open(b.RoomLink().Fragment()).shows(t, "Edited", "")
}

func TestRoomLinkHasOneQuestionAndNoKey(t *testing.T) {
	const set = `{"format": "hmmlab-unit/1", "id": "w", "title": "Week", "homework": true,
		"models": {"m": {"format": "hmmlab/1", "states": ["S"], "symbols": ["a"], "start": [1], "transition": [[1]],
			"emission": [[1]], "labelled": [["a/S"]], "sequences": [["a"]]}},
		"items": [{"id": "1", "model": "m", "ask": {"tables": ["counting"]}},
			{"id": "2", "text": "How many?", "ask": {"number": "8128"}},
			{"id": "3", "model": "m", "from": "1", "ask": {"tables": ["likelihood"]}}]}`
	document, _, err := unit.Read([]byte(set))
	if err != nil {
		t.Fatal(err)
	}
	teacher := newProfile().teacher(document.Unit)
	for item, want := range map[string]string{"": "1 at ", "2": "2 at ", "3": "1 3 at 2"} {
		teacher.SetView(desk.View{Item: item, Show: "present"})
		phone, got := newProfile().open(teacher.RoomLink().Fragment()), ""
		for _, item := range phone.Unit().Items {
			got += item.ID + " "
		}
		got += "at " + phone.View().Item
		file := string(phone.Document().File())
		if got != want || !phone.ForStudents() || phone.Unit().Key() == "w" || strings.Contains(file, "8128") {
			t.Errorf("item %q opens questions %s, want %s, of\n%s", item, got, want, file)
		}
	}
}

func TestSharingLeavesOutAStudentsWork(t *testing.T) {
	b := newProfile().open("example=exercise-forward")
	want := string(b.Document().File())
	worked := *b.Unit()
	worked.Round, worked.Kept = 2, unit.Answers{"1": {"forward": {{"0.3217"}}}}
	worked.Student, worked.Answers = "ann", unit.Answers{"1": {"forward": {{"0.4561"}}}}
	b.TypeUnit("", &worked)
	if got := string(newProfile().open(b.ShareLink().Fragment()).Document().File()); got != want {
		t.Errorf("the link holds\n%s\nwant\n%s", got, want)
	}
	if own := string(b.Document().File()); !strings.Contains(own, "0.3217") || !strings.Contains(own, "0.4561") {
		t.Errorf("sharing cost the student their answers:\n%s", own)
	}
}
