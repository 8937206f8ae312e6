# yaml-language-server: $schema=../../schema/template.json
version: 1
name: Booking
title: Workshop booking
font: { color: "#1f2933" }

merge:
  common: |
    #include "$$F/items.js"
  startJob: |
    template.content.importRaster("send", new fPath("send.png"), fRaster.FT_AUTO, false);
    template.content.createPDFLayer("Help");

pages:
  - page: Page1
    size: a4
    margin: 20mm
    children:
      - flow: form
        gap: 6pt
        tags:
          title: heading("20pt");
          /title: endHeading();
          section: |
            heading("12pt");
            formatting.write("\n" + arguments[0].attributes.title);
            endHeading();
          /p: formatting.write("\n");

          text: |
            var field = formItem(fContent.PDFFORM_TEXTFIELD, arguments[0]);
            field.currentValue = field.defaultValue = arguments[0].attributes.value;
            field.password = arguments[0].attributes.secret;
            inline(field, arguments[0].attributes.width || "45mm", "6mm");
          notes: |
            var field = formItem(fContent.PDFFORM_TEXTFIELD, arguments[0]);
            field.multiLine = true;
            field.currentValue = arguments[0].attributes.value;
            formatting.addPDFFormItem(field.name, fFormatting.PLACE_BLOCK, "170mm", "16mm");
          total: |
            var field = formItem(fContent.PDFFORM_TEXTFIELD, arguments[0]);
            field.readonly = true;
            field.alignment = fPDFFormItem.ALIGNMENT_RIGHT;
            field.borderStyle = fPDFFormItem.BORDER_UNDERLINE;
            field.actionCalculate = action("sum", fPDFAction.TYPE_JAVASCRIPT);
            field.actionCalculate.function = function () {
              event.value = this.getField("booking.seats").value * 45;
            };
            field.actionFormat = action("euros", fPDFAction.TYPE_JAVASCRIPT);
            field.actionFormat.function = function () {
              AFNumber_Format(2, 0, 0, 0, "€", true);
            };
            inline(field, "25mm", "6mm");

          check: |
            var box = formItem(fContent.PDFFORM_CHECKBOX, arguments[0]);
            box.buttonStyle = fPDFFormCheckbox["STYLE_" + arguments[0].attributes.style.toUpperCase()];
            box.currentValue = arguments[0].attributes.state;
            toggle(box);
          radio: |
            var button = formItem(fContent.PDFFORM_RADIOBUTTON, arguments[0]);
            button.pdfName = "booking." + formatting.evaluateXPath("../@group") + "." + arguments[0].attributes.name;
            button.buttonStyle = fPDFFormRadioButton.STYLE_CIRCLE;
            button.currentValue = arguments[0].attributes.state;
            toggle(button);
          /check: formatting.addHorizontalKern("5mm");
          /radio: formatting.addHorizontalKern("5mm");

          combo: inline(choice(fContent.PDFFORM_COMBOBOX, arguments[0]), "35mm", "6mm");
          list: |
            var list = choice(fContent.PDFFORM_LISTBOX, arguments[0]);
            formatting.addPDFFormItem(list.name, fFormatting.PLACE_BLOCK, "60mm", "17mm");
          signature: |
            var field = formItem(fContent.PDFFORM_SIGNATURE, arguments[0]);
            field.borderStyle = fPDFFormItem.BORDER_DASH;
            formatting.addPDFFormItem(field.name, fFormatting.PLACE_BLOCK, "80mm", "16mm");

          send: |
            var send = button(arguments[0], fPDFAction.TYPE_SUBMITFORM, "booking");
            send.actionActivate.arguments = arguments[0].attributes.to;
            send.icon = "send";
            send.buttonLayout = fPDFFormPushButton.LAYOUT_RIGHT;
          clear: button(arguments[0], fPDFAction.TYPE_RESETFORM, "booking");
          print: button(arguments[0], fPDFAction.TYPE_MENU, "Print");
          help: |
            button(arguments[0], fPDFAction.TYPE_LAYER, "Help").actionActivate.state = 0;
            var help = template.content.createPDFFormItem("helpText", fContent.PDFFORM_TEXTFIELD);
            help.currentValue = arguments[0].attributes.text;
            help.readonly = true;
            help.pdfLayer = template.content.getPDFLayer("Help");
            formatting.addPDFFormItem("helpText", fFormatting.PLACE_BLOCK, "170mm", "6mm");

          link: |
            var name = "link" + formatting.counters[0]++;
            template.content.createBookmark(name).remoteFile = "*" + arguments[0].attributes.to;
            formatting.bookmarkLinkStart(name, "#1d5fa8");
          /link: formatting.bookmarkLinkEnd();
