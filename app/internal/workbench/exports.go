package workbench

func (p *Page) showExports() {}
