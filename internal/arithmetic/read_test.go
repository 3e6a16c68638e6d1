package arithmetic

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
)

func closeTo(v Value, want float64) bool { return v.Float == want || math.Abs(v.Float/want-1) < 1e-13 }

func TestOneReading(t *testing.T) {
	for want, texts := range map[float64][]string{
		0.069: {
			"0·069", "0•069", "٠٫٠٦٩", "۰.۰۶۹", "０。０６９", "०.०६९", "০,০৬৯", "𝟎.𝟎𝟔𝟗", "\u202a0.069\u202c", "\u20680.0\u00ad69\u2069",
			"6.9 E-2", "6.9e −2", "6,9 e - 2", "6.9 × 10 −2", "6.9x10-2", "6.9·10⁻²", "6·9 × 10⁻² = 0·069", "69·10-3",
			"0.069.", "0.069…", "0.069...", "≈0.069", "~ 0.069", "P = 0.069", "P(q2=Cold | O) ≈ 0.069", "α₂(Cold) := 0.069", `\alpha_2 \approx 0.069`,
			"α = α·a·b = 0.138 × 0.5 = 0.069", "0.138*0.5 =", "$0{,}069$", `\(6.9\times10^{-2}\)`, `\mathbf{0.069}`, `6.9\,\%`,
		},
		0.192:    {"0·32 × 0·6", "0·32·0·6", "0.32·0.6", "0,32·0,6", "0.32 • 0.6", "(0.32)(0.6)", "(0.32) (0.6)", "0.32(0.6)", "(0.32)0.6", "0.32[0.2+0.4]", `0.32\cdot0.6`, `0.32\left(0.6\right)`},
		0.000123: {"0.000 123", "0,000\u202f123", `0.000\,123`},
		1204.5:   {"1,204.50", "1 204,5", "1'204.5", "1.204,50"},
		1e6:      {"1,000,000", "1.000.000", "1 000 000"},
		0.0002:   {"0.25/1,250", "1/5 000"},
		0.3:      {`\frac{1-0.4}{2}`, `\dfrac{\frac35}{2}`, `\sqrt{0.09}`, "√0.09", `1/\frac{10}{3}`, `0.6\frac{1}{2}`, `\max\{0.3, 0.1\}`},
		1.0 / 3:  {`0.\overline{3}`, `0.3\bar3`, "0.(3)", "0,(3)", "2/3·1/2"},
		-3.26:    {"max(-1,65, -4,61)-1,61", "max(-1,65; -4,61) − 1,61"},
		-1:       {"ln 0.5 / ln 2", "log2(1)/2 - 1", `\log_2 0.5`, `\log_{2}\frac12`, "log_10 0.1", "0.5 log2(0.25)"},
		0.5:      {"max(1/2,1/3,1/4)", "max(1/4,1/2, 1/3)", "max(0,5,0,25)", "min(1,204.5,0.5)", "0.1*10-0.5", "1e-400/2e-400"},
		2:        {"max(1,2)"},
	} {
		for _, text := range texts {
			if n, err := Read(text); err != nil || len(n.Readings) != 1 || !closeTo(n.Readings[0], want) || n.Working != nil {
				t.Errorf("%s: %+v, %v; want %v", text, n, err, want)
			}
		}
	}
}

// The first of each pair is what the first release read.
func TestTwoReadings(t *testing.T) {
	for text, want := range map[string][]float64{
		"4,000":           {4, 4000},
		"3/1,250":         {2.4, 0.0024},
		"-1,609":          {-1.609, -1609},
		"max(-1,5,-2,3)":  {5, -1.5},
		"2·5":             {10, 2.5},
		"0·1":             {0, 0.1},
		"2.35 × 10 - 2":   {21.5, 0.0235},
		"10−2":            {8, 0.01},
		"ln 1/2":          {0, math.Log(0.5)},
		"ln 0.8*0.4":      {math.Log(0.8) * 0.4, math.Log(0.32)},
		"ln 1/2 + ln 1/4": {0, math.Log(0.125)},
		"ln(0.8)(0.4)":    {math.Log(0.8) * 0.4, math.Log(0.32)},
		"1/2(0.4)":        {0.2, 1.25},
		"0.1(6)":          {0.6, 1.0 / 6},
	} {
		if n, err := Read(text); err != nil || !slices.EqualFunc(n.Readings, want, closeTo) || n.Advice == "" {
			t.Errorf("%s: %+v, %v; want %v", text, n, err, want)
		}
	}
}

func TestWorkingBesideResult(t *testing.T) {
	for text, want := range map[string]float64{
		"0.32 × 0.6 = 0.19": 0, "0.32 × 0.6 = 0.2": 0, "2/3 = 0.66": 0, "2/3 ≈ 67%": 0, "0.0235 = 2.4e-2": 0, "ln 1/2 = -0.69": 0,
		"0.32 × 0.6 = 0.182": 0.192, "0.5 × 0.6 = 1": 0.3, "0.5 × 0.6 = 0": 0.3, "0.3 = 1/3": 0.3, "1/2 = -0.5": 0.5, "0.5+0.1 = 0.7 = 0.7": 0.6,
	} {
		n, err := Read(text)
		if err != nil || (n.Working == nil) != (want == 0) || n.Working != nil && !closeTo(*n.Working, want) {
			t.Errorf("%s: %+v, %v; want working of %v", text, n, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, texts := range map[string][]string{
		"is not a number": {"x=1, y=2", "x=1 y=2", "p <= 0.5", "0.3 0.7", "0.333 0.667", "0,333 0,667", "1 ½", "0.3.2 = 0.5", "$5", "P ="},
		`\hat,`:           {`\hat{0.3}`, `0.5 \hat 2`, `(1 \hat 2)`},
		`\frac,`:          {`1\frac12`, `\frac{1}`},
		`\sqrt,`:          {`\sqrt[3]{8}`},
		"too small":       {"1e-99999999999999", "0.1^1e300"},
		"is empty":        {"\u202a\u202c", "≈"},
	} {
		for _, text := range texts {
			if n, err := Read(text); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: %+v, %v; want %q", text, n, err, want)
			}
		}
	}
}

func TestTinyArithmeticAgreesWithBigFloat(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var texts [4]string
		var x [4]*big.Float
		power := r.IntN(900)
		for k := range x {
			texts[k] = fmt.Sprintf("%.3fe-%d", 1+8*r.Float64(), power+r.IntN(3))
			x[k], _, _ = big.ParseFloat(texts[k], 10, 200, big.ToNearestEven)
		}
		want := new(big.Float).Mul(new(big.Float).Add(x[0], x[1]), slices.MaxFunc(x[2:], (*big.Float).Cmp))
		exponent := want.MantExp(want)
		mantissa, _ := want.Float64()
		text := fmt.Sprintf("(%s + %s) * max(%s, %s)", texts[0], texts[1], texts[2], texts[3])
		n, err := Read(text)
		log := math.Log(mantissa) + float64(exponent)*math.Ln2
		if err != nil || !scalar.EqualWithinAbs(n.Readings[0].Size.Log(), log, 1e-10) {
			t.Fatalf("%s: %+v, %v", text, n, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{`P = \frac{1-0.4}{2} ≈ 0.3…`, "max(-1,5,-2,3)", "ln 1/2(3)", `0.\overline{3}e-400`, "1 000·5×10 - 2", "\\\xff"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := Read(text)
		if (err == nil) != (len(n.Readings) > 0) || len(n.Readings) > 1 && n.Advice == "" {
			t.Errorf("%+v, %v", n, err)
		}
		for _, v := range n.Readings {
			if math.IsNaN(v.Float) || math.IsNaN(v.Size.Log()) || math.IsInf(v.Size.Log(), 1) {
				t.Errorf("%+v", v)
			}
		}
	})
}
